#include "suggest/model/letters.h"

#include <unicode/uchar.h>

#include <algorithm>

#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend::ranking {

char32_t fold_letter(char32_t code_point) {
  if (code_point < 0x80) return is_ascii_upper(code_point) ? code_point + 32 : code_point;
  if (is_apostrophe(code_point)) return U'\'';
  return u_foldCase(u_tolower(static_cast<UChar32>(code_point)), U_FOLD_CASE_DEFAULT);
}

std::u32string fold_letters(std::string_view text) {
  std::u32string folded = to_utf32(text);
  for (char32_t& code_point : folded) code_point = fold_letter(code_point);
  return folded;
}

bool starts_with_folded(std::string_view text, std::u32string_view prefix) {
  size_t position = 0;
  return std::ranges::all_of(prefix, [&](char32_t letter) {
    return position < text.size() && fold_letter(next_code_point(text, position)) == letter;
  });
}

char32_t without_marks(char32_t code_point) {
  if (code_point < 0x80) return code_point;
  const std::u32string parts = to_utf32(to_nfd(to_utf8({&code_point, 1})));
  const bool is_marked =
      parts.size() > 1 && u_getCombiningClass(static_cast<UChar32>(parts[1])) > 0;
  return is_marked ? parts[0] : code_point;
}

Letters::Letters(std::u32string_view code_points) : code_points_(1, U'\0') {
  for (const char32_t code_point : code_points) code_points_ += fold_letter(code_point);
  std::ranges::sort(code_points_);
  code_points_.erase(std::unique(code_points_.begin(), code_points_.end()), code_points_.end());
  code_points_.resize(std::min(size(), kMaxSize));

  constexpr unsigned kLetterBits = 31;
  unsigned next_bit = 0;
  sets_.resize(size());
  for (size_t letter = 1; letter < size(); ++letter) {
    const char32_t code_point = code_points_[letter];
    if (code_point < ascii_.size()) ascii_[code_point] = static_cast<Letter>(letter);
    const Letter plain = find(without_marks(code_point));
    sets_[letter] = sets_[plain] != 0 ? sets_[plain] : LetterSet{1} << (next_bit++ % kLetterBits);
  }
}

Letter Letters::search(char32_t folded) const {
  const auto found = std::ranges::lower_bound(code_points_, folded);
  if (found == code_points_.end() || *found != folded) return kForeignLetter;
  return static_cast<Letter>(found - code_points_.begin());
}

LetterString Letters::spell(std::u32string_view folded) const {
  LetterString letters(folded.size(), kForeignLetter);
  std::ranges::transform(folded, letters.begin(), [&](char32_t each) { return find(each); });
  return letters;
}

}  // namespace emend::ranking
