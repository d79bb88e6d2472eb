#pragma once

// From the names that users give to dictionaries.

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "dictionary/lexicon.h"
#include "support/observer.h"

namespace emend {

inline constexpr std::string_view kDefaultLanguage = "en_US";

struct InstalledDictionary {
  std::string tag;
  std::filesystem::path path;
};

// By tag, each once.
std::vector<InstalledDictionary> installed_dictionaries();

// The dictionary that a language tag stands for.
std::optional<std::filesystem::path> find_installed_language(std::string_view tag);

// `name` is a language tag, or the path of a compiled dictionary, a Hunspell .dic or a word list.
std::filesystem::path find_dictionary(std::string_view name);
SharedDictionary open_dictionary(std::string_view name, const Observer& observer);

// Each name may be several, with commas between. No name means the default language.
Lexicon open_lexicon(const std::vector<std::string>& names, const Observer& observer);

// Adds a file of personal words.
void add_personal_file(Lexicon& lexicon, const std::filesystem::path& path,
                       const Observer& observer);

}  // namespace emend
