#pragma once

// What the look of a word, or of its difference from another, says about how it came to be.

#include <string_view>

#include "automaton/dfa.h"
#include "unicode/casing.h"

namespace emend {

// "naïve" and "José" were written with care.
bool only_adds_accents(std::string_view typed, std::string_view meant);

// Whether two words differ only in accents, doubling or the order of their letters.
bool has_same_letters(std::string_view typed, std::string_view meant, const Casing& casing);

// "waaaay" and "xxxxxxxx" are meant.
bool is_drawn_out(std::string_view word);

// "THe", from a shift key that was let go too late.
bool has_late_shift(std::string_view typed, const Casing& casing);

// Whether one letter more, less, changed or swapped makes a word of it. `typed` is ASCII.
bool has_word_within_one_edit(const Dfa& words, std::string_view typed);

}  // namespace emend
