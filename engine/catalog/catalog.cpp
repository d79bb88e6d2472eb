#include "catalog/catalog.h"

#include <algorithm>

#include "catalog/compile.h"
#include "catalog/compile_cache.h"
#include "catalog/hunspell_folders.h"
#include "catalog/language_tag.h"
#include "catalog/open_compiled.h"
#include "dictionary/hunspell/import.h"
#include "dictionary/list_fields.h"
#include "dictionary/word_list.h"
#include "dictionary/word_set.h"
#include "support/file.h"
#include "support/locations.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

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
  if (is_compiled_file(path)) return open_compiled(path);
  if (is_hunspell_dictionary(path)) return open_through_cache(path, observer);
  return std::make_shared<Dictionary>(compile_dictionary({{path}}, observer), path.string());
}

std::optional<std::filesystem::path> find_hunspell_dictionary(const std::string& name) {
  for (const std::filesystem::path& folder : hunspell_folders()) {
    std::filesystem::path path = folder / (name + ".dic");
    if (is_hunspell_dictionary(path)) return path;
  }
  return std::nullopt;
}

// Only the sources of a Hunspell dictionary say which affixes a word takes.
void add_analogous_forms(Lexicon& lexicon, const hunspell::Analogies& analogies,
                         const std::string& name) {
  for (size_t index = 0; !lexicon.is_personal(index); ++index) {
    const std::string language = lexicon.dictionaries()[index]->language();
    const auto path = find_hunspell_dictionary(language);
    if (!path) continue;
    hunspell::Source source = hunspell::read_source(*path);
    source.analogies = analogies;
    lexicon.add_personal(
        std::make_shared<Dictionary>(hunspell::import(std::move(source), language, {}), name));
  }
}

// Emend's own dictionary of that name, or else Hunspell's.
std::optional<std::filesystem::path> find_by_file_name(const std::string& name) {
  for (const std::filesystem::path& folder : data_folders()) {
    std::filesystem::path path = folder / "dictionaries" / (name + ".emd");
    if (names_a_file(path)) return path;
  }
  return find_hunspell_dictionary(name);
}

// "de" may mean de_DE, and "ar_EG" may mean ar; but one region never stands in for another.
const InstalledDictionary* find_closest(const std::vector<InstalledDictionary>& installed,
                                        const std::string& tag) {
  const std::string language = tag.substr(0, tag.find('_'));
  std::vector<std::string> wanted{tag, language};
  if (tag == language) {
    wanted.push_back(kDefaultLanguage.starts_with(tag + "_")
                         ? std::string(kDefaultLanguage)
                         : canonical_language_tag(tag + "_" + tag));
  }
  for (const std::string& name : wanted) {
    const auto found = std::ranges::find(installed, name, &InstalledDictionary::tag);
    if (found != installed.end()) return &*found;
  }
  const auto found = std::ranges::find_if(installed, [&](const InstalledDictionary& other) {
    return other.tag.starts_with(tag + "_");
  });
  return found != installed.end() ? &*found : nullptr;
}

[[noreturn]] void throw_missing_language(const std::string& tag,
                                         const std::vector<InstalledDictionary>& installed) {
  std::vector<std::string_view> tags;
  tags.reserve(installed.size());
  for (const InstalledDictionary& dictionary : installed) tags.push_back(dictionary.tag);
  const std::string package = hunspell_package(tag);
  throw Error(ErrorCode::kNotFound,
              "no dictionary for " + tag + "; " +
                  (package.empty() ? "install a hunspell-* package that has it"
                                   : "install the package " + package) +
                  ", or name the folder of " + tag + ".dic and " + tag +
                  ".aff in DICPATH. Installed: " + (tags.empty() ? "none" : join(tags, ", ")));
}

// A stray file of the same name serves only where there is no such language.
std::filesystem::path find_by_tag(std::string_view name) {
  if (auto path = find_installed_language(name)) return *path;
  if (!names_a_file(name)) {
    throw_missing_language(canonical_language_tag(name), installed_dictionaries());
  }
  return name;
}

}  // namespace

std::vector<InstalledDictionary> installed_dictionaries() {
  std::vector<InstalledDictionary> found;
  const auto add_folder = [&](const std::filesystem::path& folder, const auto& is_dictionary) {
    std::error_code failure;
    for (const auto& entry : std::filesystem::directory_iterator(folder, failure)) {
      if (!is_dictionary(entry.path())) continue;
      const std::string name = entry.path().stem();
      found.push_back({is_language_tag(name) ? canonical_language_tag(name) : name, entry.path()});
    }
  };
  for (const std::filesystem::path& folder : data_folders()) {
    add_folder(folder / "dictionaries",
               [](const auto& path) { return path.extension() == ".emd"; });
  }
  for (const std::filesystem::path& folder : hunspell_folders()) {
    add_folder(folder, is_hunspell_dictionary);
  }
  std::ranges::stable_sort(found, {}, &InstalledDictionary::tag);
  const auto same_tag = [](const auto& left, const auto& right) { return left.tag == right.tag; };
  found.erase(std::unique(found.begin(), found.end(), same_tag), found.end());
  return found;
}

std::optional<std::filesystem::path> find_installed_language(std::string_view tag) {
  if (!is_language_tag(tag)) return std::nullopt;
  const std::string canonical = canonical_language_tag(tag);
  if (auto path = find_by_file_name(canonical)) return path;
  const std::vector<InstalledDictionary> installed = installed_dictionaries();
  const InstalledDictionary* closest = find_closest(installed, canonical);
  return closest ? std::optional(closest->path) : std::nullopt;
}

std::filesystem::path find_dictionary(std::string_view name) {
  if (is_language_tag(name)) return find_by_tag(name);
  if (names_a_file(name)) return name;
  // Hunspell's users name a pair of files without the extension.
  std::filesystem::path pair = std::string(name) + ".dic";
  if (is_hunspell_dictionary(pair)) return pair;
  return contains(name, '/') ? name : find_by_file_name(std::string(name)).value_or(name);
}

SharedDictionary open_dictionary(std::string_view name, const Observer& observer) {
  return open_dictionary_file(find_dictionary(name), observer);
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
  if (is_compiled_file(path)) return lexicon.add_personal(open_compiled(path));
  WordSet words;
  hunspell::Analogies analogies;
  read_word_list(path, {.encoding = {.language = lexicon.language()}, .is_personal = true},
                 observer, [&](const WordListEntry& entry) {
                   words.add(entry.word, entry.flags);
                   // A text is checked word by word, so a phrase alone would accept nothing.
                   if (entry.flags == kWord && contains(entry.word, ' ')) {
                     for (const auto part : split_fields(entry.word, " ")) words.add(part);
                   }
                   if (entry.model.empty() || entry.flags != kWord) return;
                   analogies[to_utf32(to_nfc(entry.model))].push_back(to_utf32(to_nfc(entry.word)));
                 });
  if (!analogies.empty()) add_analogous_forms(lexicon, analogies, path.string());
  lexicon.add_personal(words.to_dictionary(lexicon.language(), path.string()));
}

}  // namespace emend
