#include "catalog/catalog.h"

#include <algorithm>

#include "catalog/compile.h"
#include "catalog/language_tag.h"
#include "dictionary/word_list.h"
#include "dictionary/word_set.h"
#include "support/file.h"
#include "support/locations.h"
#include "support/strings.h"

namespace emend {
namespace {

bool names_a_file(const std::filesystem::path& path) {
  std::error_code failure;
  return exists(path, failure) && !is_directory(path, failure);
}

bool is_compiled_file(const std::filesystem::path& path) {
  if (path.extension() == ".emd") return true;
  // Looking into a pipe would use up its first bytes.
  std::error_code failure;
  if (!is_regular_file(path, failure)) return false;
  char start[8];
  const size_t size = File::open_for_reading(path).read(start, sizeof start);
  return DictionaryFile::has_signature({start, size});
}

SharedDictionary open_dictionary_file(const std::filesystem::path& path, const Observer& observer) {
  if (is_compiled_file(path)) return std::make_shared<Dictionary>(path);
  return std::make_shared<Dictionary>(compile_dictionary({{path}}, observer), path.string());
}

SharedDictionary open_tag(const std::string& tag, const Observer& observer) {
  for (const std::filesystem::path& folder : data_folders()) {
    const std::filesystem::path path = folder / "dictionaries" / (tag + ".emd");
    if (names_a_file(path)) return open_dictionary_file(path, observer);
  }
  throw Error(ErrorCode::kNotFound, "no dictionary for " + tag);
}

}  // namespace

std::vector<InstalledDictionary> installed_dictionaries() {
  std::vector<InstalledDictionary> found;
  for (const std::filesystem::path& folder : data_folders()) {
    std::error_code failure;
    for (const auto& entry :
         std::filesystem::directory_iterator(folder / "dictionaries", failure)) {
      if (entry.path().extension() == ".emd") found.push_back({entry.path().stem(), entry.path()});
    }
  }
  std::ranges::stable_sort(found, {}, &InstalledDictionary::tag);
  found.erase(std::ranges::unique(found, {}, &InstalledDictionary::tag).begin(), found.end());
  return found;
}

SharedDictionary open_dictionary(std::string_view name, const Observer& observer) {
  if (is_language_tag(name) && !names_a_file(name)) {
    return open_tag(canonical_language_tag(name), observer);
  }
  return open_dictionary_file(name, observer);
}

Lexicon open_lexicon(const std::vector<std::string>& names, const Observer& observer) {
  Lexicon lexicon;
  for (const std::string& list : names) {
    // A file's own name may hold a comma.
    const bool is_one = !contains(list, ',') || names_a_file(list);
    for (const std::string_view name :
         is_one ? std::vector{std::string_view(list)} : split(list, ',')) {
      if (!trim(name).empty()) lexicon.add_dictionary(open_dictionary(trim(name), observer));
    }
  }
  if (lexicon.dictionaries().empty()) {
    lexicon.add_dictionary(open_dictionary(kDefaultLanguage, observer));
  }
  return lexicon;
}

void add_personal_file(Lexicon& lexicon, const std::filesystem::path& path,
                       const Observer& observer) {
  if (is_compiled_file(path)) return lexicon.add_personal(std::make_shared<Dictionary>(path));
  WordSet words;
  read_word_list(path, {.encoding = {.language = lexicon.language()}, .is_personal = true},
                 observer, [&](const WordListEntry& entry) { words.add(entry.word, entry.flags); });
  lexicon.add_personal(words.to_dictionary(lexicon.language(), path.string()));
}

}  // namespace emend
