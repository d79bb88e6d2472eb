#pragma once

#include <filesystem>
#include <string>
#include <utility>
#include <vector>

#include "written_english.h"

namespace emend::recipes {

// The SCOWL lists whose names start with `list` and whose size is at most `size`.
struct ScowlSelection {
  std::string list;
  int size = 0;
};

// Programs or manuals: the files below `folder` whose names have that ending.
struct TechnicalSource {
  std::filesystem::path folder;
  std::string ending;
};

// What goes into one built-in dictionary. docs/suggestions.md has the syntax.
struct Recipe {
  std::string language;
  std::filesystem::path scowl;
  std::filesystem::path ngrams;
  std::filesystem::path pronunciations;
  std::filesystem::path misspellings;
  std::filesystem::path perl_modules;
  std::vector<std::filesystem::path> extra_words;
  std::vector<std::filesystem::path> extra_rare_words;
  std::vector<std::filesystem::path> technical_words;
  std::vector<std::filesystem::path> phrases;
  std::vector<TechnicalSource> technical;
  std::vector<ProseSource> prose;
  std::vector<std::string> spoken;
  std::vector<ScowlSelection> accepted;
  std::vector<ScowlSelection> attested;
  std::vector<ScowlSelection> rare;
  std::vector<ScowlSelection> obscure;
  // This variety's letters, then those of the variety that the n-grams are in.
  std::vector<std::pair<std::string, std::string>> respellings;

  // Adds the directives of a file. Relative paths start from its folder.
  void read(const std::filesystem::path& path);
};

}  // namespace emend::recipes
