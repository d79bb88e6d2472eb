#pragma once

#include <string_view>

#include "unicode/code_points.h"

namespace emend {

// Latin letters with or without marks, and the digits and punctuation among them.
constexpr bool is_in_latin_blocks(char32_t c) { return c < 0x370 || (c >= 0x1E00 && c < 0x1F00); }

inline bool starts_in_latin(std::string_view word) {
  size_t position = 0;
  return !word.empty() && is_in_latin_blocks(next_code_point(word, position));
}

}  // namespace emend
