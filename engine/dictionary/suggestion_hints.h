#pragma once

// What a Hunspell dictionary's authors know about the mistakes of its language.

#include <string>
#include <vector>

#include "dictionary/dictionary_file.h"

namespace emend {

// All text is UTF-8, as users write it.
struct SuggestionHints {
  struct Replacement {
    std::string typed;
    std::string meant;  // May hold spaces.
    bool at_start = false;
    bool at_end = false;
  };

  std::string keyboard;                           // KEY: runs of neighbours, with "|" between.
  std::vector<Replacement> replacements;          // REP, then the ph: fields of entries.
  std::vector<std::vector<std::string>> related;  // MAP: groups whose members get confused.
  bool may_split = true;                          // False with NOSPLITSUGS.
};

void store_suggestion_hints(const SuggestionHints& hints, DictionaryImage& image);

// Empty for a dictionary that was made from word lists.
SuggestionHints load_suggestion_hints(const DictionaryFile& file);

}  // namespace emend
