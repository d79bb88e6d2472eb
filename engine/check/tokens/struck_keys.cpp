#include "check/tokens/struck_keys.h"

#include <algorithm>
#include <array>
#include <string>

#include "support/strings.h"

namespace emend {
namespace {

// By digit, the letters on the keys below it and those that it looks like.
constexpr std::array<std::string_view, 10> kLettersForDigit = {"op",  "liq", "wq",  "ew", "rea",
                                                               "trs", "yt",  "uyt", "iu", "oi"};
// The keys beside the semicolon.
constexpr std::string_view kLettersForSemicolon = "'lp";
constexpr size_t kShortestWithStruckKey = 4;
constexpr size_t kShortestWithExtraKey = 6;
constexpr size_t kLongestWithStruckKey = 32;
// A digit or semicolon after or before a word this long may join it to another on purpose.
constexpr size_t kShortestJoinedWord = 3;

// Whether the byte at `at` stands for one of `letters`, or for nothing.
bool is_struck_key(std::string_view word, size_t at, std::string_view letters,
                   const Lexicon& lexicon) {
  if (word.size() < kShortestWithStruckKey || word.size() > kLongestWithStruckKey) return false;
  const std::string_view before = word.substr(0, at);
  const std::string_view after = word.substr(at + 1);
  const auto is_small = [](char c) { return is_ascii_lower(c) || c == '\''; };
  if (before.empty() || after.empty() || !is_ascii_letter(before[0]) ||
      !std::ranges::all_of(before.substr(1), is_small) || !std::ranges::all_of(after, is_small)) {
    return false;
  }
  const auto accepts_with = [&](std::string_view middle) {
    return lexicon.accepts(std::string(before).append(middle).append(after));
  };
  // As in "html2text" and "red;green".
  const bool is_joined = std::min(before.size(), after.size()) >= 2 &&
                         std::max(before.size(), after.size()) >= kShortestJoinedWord &&
                         lexicon.accepts(before) && lexicon.accepts(after);
  for (const char& letter : letters) {
    if ((!is_joined || letter == '\'') && accepts_with({&letter, 1})) return true;
  }
  // "int8s" and "sha1s" are plurals.
  return !is_joined && word.size() >= kShortestWithExtraKey && after.size() > 1 && accepts_with("");
}

}  // namespace

bool has_struck_digit(std::string_view token, const Lexicon& lexicon) {
  const size_t at = std::ranges::find_if(token, is_ascii_digit) - token.begin();
  return at < token.size() &&
         is_struck_key(token, at, kLettersForDigit[token[at] - '0'], lexicon) &&
         !lexicon.accepts(token);
}

void add_struck_semicolons(std::string_view text, ByteRange range, const Lexicon& lexicon,
                           std::vector<ByteRange>& unknown, size_t first) {
  text = text.substr(0, range.end);
  const size_t known_end = unknown.size();
  for (size_t at = range.begin; (at = text.find(';', at + 1)) < text.size() - 1;) {
    if (!is_ascii_lower(text[at + 1])) continue;
    ByteRange word{at, at + 1};
    while (word.begin > range.begin && is_ascii_letter(text[word.begin - 1])) --word.begin;
    while (word.end < text.size() && is_ascii_letter(text[word.end])) ++word.end;
    const auto is_space_at = [&](size_t place) {
      return place < range.begin || place >= text.size() || is_ascii_space(text[place]);
    };
    // Anything else around it makes it code, or an entity.
    const bool stands_alone =
        (is_space_at(word.begin - 1) ||
         (contains("(\"", text[word.begin - 1]) && is_space_at(word.begin - 2))) &&
        (is_space_at(word.end) ||
         (contains(".,?!\"", text[word.end]) && is_space_at(word.end + 1)));
    if (stands_alone && is_struck_key(text.substr(word.begin, word.end - word.begin),
                                      at - word.begin, kLettersForSemicolon, lexicon)) {
      unknown.push_back(word);
    }
  }
  if (unknown.size() == known_end) return;
  // Of two that start together the longer comes first, and then swallows the others.
  std::sort(unknown.begin() + first, unknown.end(), [](ByteRange left, ByteRange right) {
    return std::tie(left.begin, right.end) < std::tie(right.begin, left.end);
  });
  size_t kept = first + 1;
  for (size_t index = kept; index < unknown.size(); ++index) {
    if (unknown[index].begin >= unknown[kept - 1].end) unknown[kept++] = unknown[index];
  }
  unknown.resize(kept);
}

}  // namespace emend
