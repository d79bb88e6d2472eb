#pragma once

// Readers for the files of CMU Sphinx, which its own library cannot list.

#include <filesystem>
#include <vector>

#include "suggest/model/context_model.h"
#include "suggest/train/sound_training.h"

namespace emend::recipes {

struct SphinxModel {
  ranking::NgramCosts ngrams;
  std::vector<double> probabilities;  // By word of `ngrams`.
};

// A trigram model in the binary "Trie Language Model" format.
SphinxModel read_sphinx_model(const std::filesystem::path& path);

// The first pronunciation of each word of a CMU dictionary.
ranking::Pronunciations read_pronunciations(const std::filesystem::path& path);

}  // namespace emend::recipes
