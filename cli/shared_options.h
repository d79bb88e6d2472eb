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

// --format, where the choice is text or JSON.
class FormatOption {
 public:
  void declare(Options& options, const std::string& help = "How to print");
  bool is_json() const { return name_ == "json"; }

 private:
  std::string name_;
};

// --color.
class ColourOption {
 public:
  void declare(Options& options);
  bool is_on() const;

 private:
  std::string when_ = "auto";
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
