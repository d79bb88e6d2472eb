#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "dictionary/dictionary_file.h"
#include "support/observer.h"

namespace emend {

struct WordCount {
  std::string word;
  double count;
};

struct ModelSources {
  std::vector<WordCount> counts;  // From word lists and --frequencies, as written, with repeats.
  std::vector<std::filesystem::path> corpus;
  std::filesystem::path edits;    // As `emend train` writes them; may be empty.
  std::filesystem::path profile;  // Adds to the language's built-in profile; may be empty.
};

// Adds what ranking needs to an image that has its words and its language. Never adds a word.
void attach_models(DictionaryImage& image, const ModelSources& sources, const Observer& observer);

}  // namespace emend
