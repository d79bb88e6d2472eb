#include "dictionary/hunspell/letter_case.h"

#include <unicode/uchar.h>

#include "support/strings.h"

namespace emend::hunspell {

char32_t LetterCase::lower(char32_t letter) const {
  if (letter >= 0x80) return u_tolower(static_cast<UChar32>(letter));
  if (!is_ascii_upper(letter)) return letter;
  return has_dotless_i && letter == 'I' ? U'ı' : letter + ('a' - 'A');
}

char32_t LetterCase::upper(char32_t letter) const {
  if (letter >= 0x80) return u_toupper(static_cast<UChar32>(letter));
  if (!is_ascii_lower(letter)) return letter;
  return has_dotless_i && letter == 'i' ? U'İ' : letter - ('a' - 'A');
}

CaseShape LetterCase::shape(std::u32string_view word) const {
  size_t capitals = 0;
  bool has_small_letter = false;
  for (const char32_t letter : word) {
    if (lower(letter) != letter) {
      ++capitals;
    } else if (!has_small_letter) {
      has_small_letter = upper(letter) != letter;
    }
  }
  if (capitals == 0) return CaseShape::kLower;
  if (capitals == 1 && lower(word[0]) != word[0]) return CaseShape::kTitle;
  return has_small_letter ? CaseShape::kMixed : CaseShape::kUpper;
}

}  // namespace emend::hunspell
