#pragma once

#include <optional>
#include <string_view>

#include "support/strings.h"
#include "unicode/words.h"

namespace emend {

// The first word without digits that ends after `from`. It may start before that.
inline std::optional<Token> find_word_without_digits(std::string_view text, size_t from) {
  if (from >= text.size()) return std::nullopt;
  // Far more than a word, yet little enough that walking a text without spaces stays linear.
  constexpr size_t kMaxLookBack = 256;
  size_t start = from;
  while (start > 0 && from - start < kMaxLookBack && !is_ascii_space(text[start - 1])) --start;
  std::optional<Token> token = next_token(text, start);
  while (token && (token->end <= from || token->has_digit)) token = next_token(text, token->end);
  return token;
}

}  // namespace emend
