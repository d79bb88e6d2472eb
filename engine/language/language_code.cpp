#include "language/language_code.h"

#include <unicode/uloc.h>

#include <algorithm>

#include "support/strings.h"

namespace emend {
namespace {

constexpr std::pair<std::string_view, std::string_view> kSharedCodes[] = {
    {"bs", "hr"}, {"sh", "hr"}, {"no", "nb"}, {"fil", "tl"}, {"iw", "he"}, {"in", "id"}};

bool is_in_icu_list(const char* const* list, std::string_view code) {
  while (*list != nullptr && code != *list) ++list;
  return *list != nullptr;
}

// Three letters would match too many ordinary names, such as "bin" and "doc".
bool is_two_letter_language(std::string_view word) {
  return word.size() == 2 && is_in_icu_list(uloc_getISOLanguages(), word);
}

// "BR", "br" and Android's "rBR" become "BR"; "Latn" stays. Empty for anything else.
std::string as_subtag(std::string_view word) {
  if (word == "Latn" || word == "latin") return "Latn";
  if (word == "Hans" || word == "Hant" || word == "Cyrl") return std::string(word);
  if (word.size() == 3 && word[0] == 'r' && is_ascii_upper(word[1])) word.remove_prefix(1);
  if (word.size() != 2) return {};
  std::string region{to_ascii_upper(word[0]), to_ascii_upper(word[1])};
  return is_in_icu_list(uloc_getISOCountries(), region) ? region : std::string();
}

// A locale is all of `part`, or its end after a hyphen or an underscore: "messages_fr_CA".
std::string locale_ending(std::string part) {
  std::ranges::replace_if(
      part, [](char c) { return c == '_' || c == '@'; }, '-');
  const std::vector<std::string_view> words = split(part, '-');
  if (words.empty()) return {};
  if (words.size() > 1 && is_two_letter_language(words[words.size() - 2])) {
    const std::string subtag = as_subtag(words.back());
    if (!subtag.empty()) return std::string(words[words.size() - 2]) + "_" + subtag;
  }
  const std::string last = to_ascii_lower(words.back());
  return is_two_letter_language(last) ? last : std::string();
}

}  // namespace

std::string language_code(std::string_view tag) {
  const std::string lower = to_ascii_lower(tag);
  std::string code = lower.substr(0, lower.find_first_of("_-@."));
  if (code == "sr" && contains(lower, "lat")) return "hr";
  for (const auto& [other, usual] : kSharedCodes) {
    if (code == other) return std::string(usual);
  }
  return code;
}

std::string locale_in_path(const std::filesystem::path& path) {
  // An extension names a format: ".pl" is Perl.
  const std::filesystem::path without_extension = path.parent_path() / path.stem();
  std::string locale;
  for (const std::filesystem::path& component : without_extension) {
    const std::string name = component.string();
    for (const std::string_view part : split(name, '.')) {
      if (std::string found = locale_ending(std::string(part)); !found.empty()) locale = found;
    }
  }
  return locale;
}

}  // namespace emend
