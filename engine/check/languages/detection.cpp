#include "check/languages/detection.h"

#include "catalog/catalog.h"
#include "catalog/hunspell_folders.h"

namespace emend {

LanguageUse& add_language_use(std::vector<LanguageUse>& uses, const LanguageUse& use) {
  for (LanguageUse& known : uses) {
    if (known.tag != use.tag || known.note != use.note) continue;
    known.size += use.size;
    return known;
  }
  return uses.emplace_back(use);
}

bool LanguageChoices::may_open(std::string_view tag) {
  if (are_named_) return false;
  const std::lock_guard lock(mutex_);
  const auto known = is_installed_.find(tag);
  if (known != is_installed_.end()) return known->second;
  return is_installed_[std::string(tag)] = find_installed_language(tag).has_value();
}

const Lexicon& LanguageChoices::for_passage_in(const Lexicon& lexicon, std::string_view tag) {
  const std::lock_guard lock(mutex_);
  const auto [entry, is_new] =
      for_passages_.try_emplace({lexicon.dictionaries(), std::string(tag)});
  if (is_new) entry->second = lexicon.for_passage_in(tag);
  return entry->second;
}

LanguageUse LanguageChoices::left_alone(const KnownLanguage& language) const {
  if (language.dictionaries.empty()) {
    return {language.code,
            "text in a language that Emend does not recognise is not checked; to check it, name "
            "its dictionary with -d"};
  }
  const std::string& tag = language.dictionaries.front();
  if (tag == "la") return {tag, "Latin text, such as lorem ipsum, is not checked"};
  const std::string step =
      are_named_ ? "add " + tag + " to -d or to the configured languages" : how_to_install(tag);
  return {tag, language.name + " text is not checked; to check it, " + step};
}

}  // namespace emend
