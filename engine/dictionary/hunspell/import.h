#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "dictionary/dictionary_file.h"
#include "support/observer.h"

namespace emend::hunspell {

// From a stem of the dictionary to new words that take the same affixes.
using Analogies = std::unordered_map<std::u32string, std::vector<std::u32string>>;

// The two files of a Hunspell dictionary.
struct Source {
  std::string affixes;
  std::string entries;
  std::string affixes_name = "affixes";  // For warnings and errors.
  std::string entries_name = "entries";
  Analogies analogies;  // If there are any, their words are imported in place of the entries.
};

// Where the .aff of a .dic file would be.
std::filesystem::path affix_path_of(const std::filesystem::path& entries_path);

Source read_source(const std::filesystem::path& entries_path);

// What the affix file's LANG says is the language only if `language` is empty. Untidy lines are
// warnings.
DictionaryImage import(Source source, std::string_view language, const Observer& observer);

}  // namespace emend::hunspell
