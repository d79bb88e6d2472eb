#include "check/glossary/phrase.h"

#include <unicode/uchar.h>

#include "search/letters.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

bool belongs_to_word(char32_t letter) {
  constexpr char32_t kSoftHyphen = 0xAD;
  if (letter < 0x80) return is_ascii_alphanumeric(letter) || letter == '_';
  return letter == kSoftHyphen || (is_word_letter(letter) && !is_apostrophe(letter));
}

}  // namespace

std::optional<ByteRange> word_after(std::string_view text, size_t position, size_t reach) {
  ByteRange word{position, position};
  for (size_t next = position; next < text.size() && word.begin - position <= reach;) {
    if (belongs_to_word(next_code_point(text, next))) {
      word.end = next;
    } else if (word.end > word.begin) {
      break;
    } else {
      word = {next, next};
    }
  }
  return word.end > word.begin ? std::optional(word) : std::nullopt;
}

std::optional<ByteRange> word_before(std::string_view text, size_t position, size_t reach) {
  ByteRange word{position, position};
  for (size_t next = position; next > 0 && position - word.end <= reach;) {
    if (belongs_to_word(previous_code_point(text, next))) {
      word.begin = next;
    } else if (word.end > word.begin) {
      break;
    } else {
      word = {next, next};
    }
  }
  return word.end > word.begin ? std::optional(word) : std::nullopt;
}

void Phrase::clear() {
  letters_.clear();
  folded_.clear();
  words_.clear();
}

void Phrase::append(std::string_view text, ByteRange word) {
  if (!words_.empty())
    append_gap(text.substr(words_.back().bytes.end, word.begin - words_.back().bytes.end));
  const size_t begin = letters_.size();
  if (const std::string_view bytes = text.substr(word.begin, word.end - word.begin);
      is_ascii(bytes)) {
    for (const char byte : bytes) letters_.push_back(byte);
  } else {
    letters_ += to_utf32(to_plain_spelling(bytes));
  }
  words_.push_back({word, begin, letters_.size()});
  while (folded_.size() < letters_.size()) folded_.push_back(fold_letter(letters_[folded_.size()]));
}

void Phrase::append_gap(std::string_view gap) {
  constexpr char32_t kEnDash = 0x2013;
  const size_t begin = letters_.size();
  size_t line_feeds = 0;
  for (size_t position = 0; position < gap.size();) {
    const char32_t sign = next_code_point(gap, position);
    const bool marks_quotation = sign == '>' && line_feeds > 0;
    if (sign != ' ' && !marks_quotation && !u_isUWhiteSpace(static_cast<UChar32>(sign))) {
      letters_.push_back(is_apostrophe(sign)                  ? U'\''
                         : is_hyphen(sign) || sign == kEnDash ? U'-'
                                                              : sign);
    } else if (letters_.size() == begin || letters_.back() != ' ') {
      letters_.push_back(' ');
    }
    line_feeds += sign == '\n';
  }
  if (line_feeds > 1) letters_.replace(begin, std::u32string::npos, U"\n");
  if (line_feeds == 1 && letters().substr(begin) == U"- ")
    letters_.pop_back();  // A line may end in the hyphen.
}

}  // namespace emend
