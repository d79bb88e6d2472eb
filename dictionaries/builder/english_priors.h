#pragma once

#include <span>
#include <vector>

#include "scowl.h"
#include "sphinx.h"

namespace emend::recipes {

// The words that `word` would be a regular inflection of, if they existed.
std::vector<std::string> possible_stems(const std::string& word);

// Gives each word of `model` that the variety spells otherwise that spelling, with its n-grams.
void respell_model(const Recipe& recipe, const SizedWords& words, SphinxModel& model,
                   ranking::Pronunciations& pronunciations);

// Every one of `words` with its probability, in no order.
std::vector<ranking::VocabularyWord> weigh_words(const Recipe& recipe, const SizedWords& words,
                                                 const SphinxModel& model,
                                                 std::span<const ranking::SpellingPair> errors);

}  // namespace emend::recipes
