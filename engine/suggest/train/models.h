#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "dictionary/dictionary.h"
#include "language/word_counts.h"
#include "support/observer.h"

namespace emend {

struct ModelSources {
  std::vector<WordCount> counts;  // From word lists and --frequencies, as written, with repeats.
  std::vector<std::filesystem::path> corpus;
  std::filesystem::path edits;    // As `emend train` writes them; may be empty.
  std::filesystem::path profile;  // Adds to the language's built-in profile; may be empty.
  std::vector<WordCount> built_in_counts;
};

// Adds what ranking needs to an image that has its words and its language. Never adds a word.
void attach_models(DictionaryImage& image, const ModelSources& sources, const Observer& observer);

// The probabilities alone, from a file of built-in counts, for Dictionary::counts_file().
DictionaryImage weigh_words(const Dictionary& dictionary, const DictionaryFile& counts);

}  // namespace emend
