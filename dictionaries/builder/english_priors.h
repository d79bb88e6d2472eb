#pragma once

#include <vector>

#include "prose.h"
#include "scowl.h"
#include "sphinx.h"

namespace emend::recipes {

// The words that `word` would be a regular inflection of, if they existed.
std::vector<std::string> possible_stems(const std::string& word);

// What the sources say of words, in small letters.
struct WordSources {
  SphinxModel sphinx;
  ranking::Pronunciations pronunciations;
  Probabilities manuals;
  std::vector<ranking::SpellingPair> errors;
};

// Gives what is known of each word that the variety spells otherwise to that spelling.
void respell_sources(const Recipe& recipe, const SizedWords& words, WordSources& sources);

// Every one of `words` with its probability, in no order.
std::vector<ranking::VocabularyWord> weigh_words(const Recipe& recipe, const SizedWords& words,
                                                 const WordSources& sources);

}  // namespace emend::recipes
