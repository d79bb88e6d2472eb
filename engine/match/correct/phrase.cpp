#include "match/correct/phrase.h"

#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"
#include "unicode/words.h"

namespace emend::matching {
namespace {

// In letters. A longer phrase is cut at a space, and a longer word is left as it is.
constexpr size_t kLongestPhrase = 400;
constexpr size_t kLongestRunTogether = 2000;

constexpr std::string_view kWhiteSpace = " \t\n\v\f\r";

// Whether text between spaces is an address, a path, a tag, an option or code.
bool is_notation(std::string_view chunk) {
  if (chunk.find_first_of("/\\@#_=<>{}`*^~|") != std::string_view::npos) return true;
  if (chunk.starts_with("--") || chunk.starts_with('$') || contains(chunk, "()")) return true;
  for (size_t at = 0; at + 1 < chunk.size(); ++at) {
    if ((chunk[at] == '.' || chunk[at] == ':') && is_ascii_letter(chunk[at + 1])) return true;
  }
  return false;
}

}  // namespace

std::vector<Phrase> Phrase::all_in(std::string_view text) {
  std::vector<Phrase> phrases;
  const auto add = [&](size_t begin, size_t end) {
    const bool goes_on = !phrases.empty() && phrases.back().size() < kLongestPhrase &&
                         phrases.back().end() < begin &&
                         text.find_first_not_of(' ', phrases.back().end()) == begin;
    if (!goes_on) phrases.push_back(Phrase(text));
    phrases.back().add_word(begin, end);
  };
  size_t end = 0;
  for (size_t begin = 0; (begin = text.find_first_not_of(kWhiteSpace, end)) != text.npos;) {
    end = std::min(text.find_first_of(kWhiteSpace, begin), text.size());
    if (is_notation(text.substr(begin, end - begin))) continue;
    while (const std::optional<Token> word = next_token(text.substr(0, end), begin)) {
      begin = word->end;
      if (!word->is_unspaced && word->end - word->begin <= kLongestRunTogether) {
        add(word->begin, word->end);
      }
    }
  }
  return phrases;
}

void Phrase::add_word(size_t begin, size_t end) {
  while (begin < end) {
    starts_.push_back(begin);
    const char32_t letter = next_code_point(text_, begin);
    letters_.push_back(is_apostrophe(letter) ? U'\'' : letter);
    ends_.push_back(begin);
  }
}

size_t Phrase::word_end(size_t position) const {
  while (!is_boundary(++position)) continue;
  return position;
}

std::string Phrase::written(size_t first, size_t last) const {
  std::string word(text_.substr(starts_[first], ends_[last - 1] - starts_[first]));
  std::erase(word, ' ');
  return word;
}

}  // namespace emend::matching
