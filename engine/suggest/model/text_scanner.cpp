#include "suggest/model/text_scanner.h"

#include <unicode/uchar.h>

#include <algorithm>

#include "suggest/model/letters.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend::ranking {
namespace {

constexpr size_t kNearbyWords = 2;
constexpr size_t kNearbyBytes = 96;

bool is_part_of_word(char32_t c) {
  if (c < 0x80) return is_ascii_alphanumeric(c);
  return (U_GET_GC_MASK(static_cast<UChar32>(c)) &
          (U_GC_L_MASK | U_GC_M_MASK | U_GC_ND_MASK | U_GC_CF_MASK)) != 0;
}

bool ends_sentence(char32_t c) {
  return c < 0x80 ? c == '.' || c == '!' || c == '?'
                  : u_hasBinaryProperty(static_cast<UChar32>(c), UCHAR_S_TERM) != 0;
}

size_t end_of_word(std::string_view text, size_t position) {
  size_t end = position;
  while (position < text.size()) {
    const bool follows_letter = position == end;
    const char32_t c = next_code_point(text, position);
    if (is_part_of_word(c)) {
      end = position;
    } else if (!follows_letter || !is_apostrophe(c)) {
      break;
    }
  }
  return end;
}

std::vector<std::u32string> nearest_words(std::string_view text, bool is_before) {
  const bool is_cut = text.size() > kNearbyBytes;
  if (is_cut) text = text.substr(is_before ? text.size() - kNearbyBytes : 0, kNearbyBytes);
  std::vector<std::string_view> words;
  if (is_before && !is_cut && !text.empty()) words.emplace_back();
  for_each_text_word(text, [&](std::string_view word) { words.push_back(word); });
  if (is_before) std::ranges::reverse(words);

  std::vector<std::u32string> nearest;
  for (const std::string_view word : words) {
    nearest.push_back(fold_letters(to_plain_spelling(word)));
    if (word.empty() || nearest.size() == kNearbyWords) break;
  }
  return nearest;
}

}  // namespace

void for_each_text_word(std::string_view text, const std::function<void(std::string_view)>& visit) {
  size_t line_ends = 0;
  for (size_t position = 0; position < text.size();) {
    const size_t start = position;
    const char32_t c = next_code_point(text, position);
    if (is_part_of_word(c)) {
      position = end_of_word(text, position);
      visit(text.substr(start, position - start));
      line_ends = 0;
    } else if (ends_sentence(c) || (c == '\n' && ++line_ends == 2)) {
      visit({});
    }
  }
}

NearbyWords::NearbyWords(std::string_view text_before, std::string_view text_after)
    : before(nearest_words(text_before, true)), after(nearest_words(text_after, false)) {}

}  // namespace emend::ranking
