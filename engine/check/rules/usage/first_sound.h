#pragma once

#include <string_view>

namespace emend {

enum class FirstSound {
  kVowel,
  kConsonant,
  kEither,  // Speakers differ, or the spelling does not tell.
};

// Of an English word that is read as a word.
FirstSound first_sound_of_word(std::string_view word);
// Of capitals that are no word of the dictionary, and may be read as a word or letter by letter.
FirstSound first_sound_of_initials(std::string_view initials);
FirstSound first_sound_of_letter(char letter);
// Of something that starts with a digit.
FirstSound first_sound_of_number(std::string_view number);

}  // namespace emend
