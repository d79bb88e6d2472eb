#pragma once

// Case as Hunspell sees it: letter by letter, so that a word keeps its length.

#include <string>
#include <string_view>

#include "unicode/casing.h"

namespace emend::hunspell {

struct LetterCase {
  bool has_dotless_i = false;  // Turkish, Azerbaijani, Crimean Tatar.

  char32_t lower(char32_t letter) const;
  char32_t upper(char32_t letter) const;
  CaseShape shape(std::u32string_view word) const;

  void make_lower(std::u32string& word) const {
    for (char32_t& letter : word) letter = lower(letter);
  }
  void capitalize(std::u32string& word, size_t index = 0) const {
    if (index < word.size()) word[index] = upper(word[index]);
  }
};

}  // namespace emend::hunspell
