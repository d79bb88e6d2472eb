#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "dictionary/dictionary_file.h"
#include "support/observer.h"

namespace emend::hunspell {

// The two files of a Hunspell dictionary.
struct Source {
  std::string affixes;
  std::string entries;
  std::string affixes_name = "affixes";  // For warnings and errors.
  std::string entries_name = "entries";
};

// Where the .aff of a .dic file would be.
std::filesystem::path affix_path_of(const std::filesystem::path& entries_path);

Source read_source(const std::filesystem::path& entries_path);

// What the affix file's LANG says is the language only if `language` is empty. Untidy lines are
// warnings.
DictionaryImage import(Source source, std::string_view language, const Observer& observer);

}  // namespace emend::hunspell
