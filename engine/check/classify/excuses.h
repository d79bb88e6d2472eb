#pragma once

// Places where a word that looks like a typo is none, or must stay one.

#include <string_view>

#include "check/classify/word_examiner.h"

namespace emend {

// A word with the nearest parts of its line, as the source has them.
struct WordInLine {
  std::string_view before;
  std::string_view word;
  std::string_view after;
};

// Whether the line is about typos or spelling.
bool speaks_of_spelling(const WordInLine& line);

// Whether the word is a piece of a longer one, a name in credits, or a typo that is quoted.
bool is_excused(const WordInLine& line, std::string_view correction, WordExaminer& examiner);

}  // namespace emend
