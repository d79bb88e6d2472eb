#pragma once

// What is learned of English once, for all its varieties.

#include <filesystem>
#include <string>

#include "recipe.h"
#include "sphinx.h"
#include "suggest/model/gap_model.h"

namespace emend::recipes {

struct EnglishModel {
  // Sphinx's model with the n-grams of written English mixed in. Words that only the writing has
  // come last, with no probability.
  SphinxModel sphinx;
  ranking::GapWeights gaps;  // By the same words.

  static EnglishModel learn(const Recipe& recipe);

  // The file passes the model from one step of the build to the next, and is never installed.
  std::string write() const;
  static EnglishModel read(const std::filesystem::path& path);
};

}  // namespace emend::recipes
