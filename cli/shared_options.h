#pragma once

// Options that several commands have.

#include <string>
#include <vector>

#include "cli/options.h"
#include "dictionary/lexicon.h"

namespace emend::cli {

// -d and --words.
struct DictionaryOptions {
  std::vector<std::string> names;
  std::vector<std::string> word_files;

  void declare(Options& options);
  Lexicon open() const;
};

// -j.
class ThreadOption {
 public:
  void declare(Options& options);
  unsigned count() const;

 private:
  int count_ = 0;
};

}  // namespace emend::cli
