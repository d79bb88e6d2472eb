#include "check/classify/slip_shape.h"

#include <algorithm>
#include <string>

#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {

bool only_adds_accents(std::string_view typed, std::string_view meant) {
  if (!is_ascii(meant) || is_ascii(typed)) return false;
  std::string bare = to_nfd(typed);
  std::erase_if(bare, [](char byte) { return byte & 0x80; });
  return bare == meant && count_code_points(typed) == meant.size();
}

bool has_same_letters(std::string_view typed, std::string_view meant, const Casing& casing) {
  const auto letters_of = [&](std::string_view word) {
    std::u32string letters = to_utf32(to_nfd(casing.lower(word)));
    std::erase_if(letters, [](char32_t c) { return c >= 0x300 && c < 0x370; });
    letters.erase(std::unique(letters.begin(), letters.end()), letters.end());
    std::ranges::sort(letters);
    return letters;
  };
  return letters_of(typed) == letters_of(meant);
}

bool is_drawn_out(std::string_view word) {
  constexpr size_t kRepeats = 4;
  const std::u32string letters = to_utf32(word);
  return std::ranges::any_of(letters, [&](char32_t letter) {
    return letters.find(std::u32string(kRepeats, letter)) != std::u32string::npos;
  });
}

bool has_late_shift(std::string_view typed, const Casing& casing) {
  size_t second = 0;
  next_code_point(typed, second);
  return casing.shape(typed) == CaseShape::kMixed &&
         casing.shape(typed.substr(0, second)) == CaseShape::kTitle &&
         casing.shape(typed.substr(second)) == CaseShape::kTitle && !typed.ends_with('s');
}

}  // namespace emend
