#pragma once

#include <filesystem>
#include <span>
#include <string>

#include "suggest/train/corpus.h"

namespace emend::recipes {

// A file, or a folder of files, that holds English sentences among other things.
struct ProseSource {
  std::string layout;  // html, pod, text, glosses or phrasebook.
  std::filesystem::path path;
};

// Adds each whole sentence of the sources once. Nearly all of its words must be among those that
// the corpus was made with, which keeps out code, tables and other languages.
void add_written_english(std::span<const ProseSource> sources, ranking::Corpus& corpus);

}  // namespace emend::recipes
