#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "dictionary/dictionary.h"

namespace emend::hunspell {

struct ComparisonRequest {
  std::filesystem::path entries_path;
  std::vector<std::filesystem::path> texts;
  size_t probes_per_kind = 5000;
  uint32_t seed = 1;
};

struct Difference {
  std::string word;
  bool hunspell_accepts;
};

// The verdicts on one kind of words, each word counted once.
struct Agreement {
  std::string kind;
  size_t words = 0;
  size_t accepted = 0;  // By libhunspell.
  std::vector<Difference> differences;
};

// `dictionary` is what Emend compiled from the request's files.
std::vector<Agreement> compare(const Dictionary& dictionary, const ComparisonRequest& request);

}  // namespace emend::hunspell
