#include "project/config/settings_builder.h"

#include <algorithm>
#include <map>
#include <mutex>

#include "catalog/catalog.h"
#include "catalog/hunspell_folders.h"
#include "catalog/language_tag.h"
#include "check/languages/detection.h"
#include "check/rules/glossary/glossary.h"
#include "dictionary/word_set.h"
#include "support/strings.h"

namespace emend {

// Opens each dictionary once, however many settings use it. Threads may share it.
class DictionaryPool {
 public:
  explicit DictionaryPool(Observer observer) : observer_(std::move(observer)) {}

  // `names` is one value of -d.
  std::vector<SharedDictionary> open(const std::string& names) {
    const std::lock_guard lock(mutex_);
    std::vector<SharedDictionary>& opened = opened_[names];
    if (opened.empty()) opened = open_lexicon({names}, observer_).dictionaries();
    return opened;
  }

  // For a tag that a document names. Null if none is installed, which is said once if `is_needed`.
  SharedDictionary open_if_installed(const std::string& tag, bool is_needed) {
    const std::lock_guard lock(mutex_);
    const auto [entry, is_new] = named_by_documents_.try_emplace(tag);
    if (!is_new) return entry->second;
    try {
      entry->second = open_dictionary(tag, observer_);
    } catch (const Error& error) {
      if (error.code() == ErrorCode::kCancelled) {
        named_by_documents_.erase(entry);
        throw;
      }
      const std::string cause = error.code() == ErrorCode::kNotFound
                                    ? "no dictionary is installed; " + how_to_install(tag)
                                    : error.what();
      if (is_needed) observer_.warn("text marked as " + tag + " is not checked: " + cause);
    }
    return entry->second;
  }

 private:
  Observer observer_;
  std::mutex mutex_;
  std::map<std::string, std::vector<SharedDictionary>> opened_;
  std::map<std::string, SharedDictionary> named_by_documents_;
};

namespace {

// Each that documents name costs a search for its dictionary, and perhaps a set of caches.
constexpr size_t kMaxNamedLanguages = 1000;

std::string_view primary_language(std::string_view tag) { return take_until(tag, '_'); }

// The lexicons of stretches that name their language: its dictionary, and the same personal words.
class NamedLexicons {
 public:
  NamedLexicons(Lexicon usual, std::shared_ptr<DictionaryPool> pool)
      : usual_(std::move(usual)), pool_(std::move(pool)) {}

  const Lexicon* find(std::string_view tags) {
    const std::lock_guard lock(mutex_);
    auto entry = made_.find(tags);
    if (entry == made_.end()) {
      if (made_.size() == kMaxNamedLanguages) {
        throw Error(ErrorCode::kLimitExceeded, "the documents name more than the limit of " +
                                                   std::to_string(kMaxNamedLanguages) +
                                                   " languages");
      }
      entry = made_.emplace(tags, make(tags)).first;
    }
    const Lexicon& lexicon = entry->second;
    if (lexicon.dictionaries().empty()) return nullptr;
    return lexicon.dictionaries() == usual_.dictionaries() ? &usual_ : &lexicon;
  }

 private:
  template <typename Test>
  bool has_usual_language(const Test& test) const {
    return std::ranges::any_of(usual_.dictionaries(), test, &Dictionary::language);
  }

  // Another variety of a usual language adds to it, since templates say "en-US" for any English.
  Lexicon make(std::string_view tags) const {
    Lexicon lexicon;
    bool keeps_usual = false;
    for (const std::string_view name : split(tags, ',')) {
      if (!is_language_tag(name)) continue;
      const std::string tag = canonical_language_tag(name);
      const bool is_related = has_usual_language(
          [&](std::string_view usual) { return primary_language(usual) == primary_language(tag); });
      keeps_usual |= is_related;
      if (has_usual_language(
              [&](auto usual) { return usual == tag || primary_language(usual) == tag; })) {
        continue;
      }
      if (SharedDictionary dictionary = pool_->open_if_installed(tag, !is_related)) {
        // Or it would hide every English typo among its words.
        keeps_usual |= dictionary->accepts_any_latin_word();
        lexicon.add_dictionary(std::move(dictionary));
      }
    }
    if (!keeps_usual && lexicon.dictionaries().empty()) return {};
    for (size_t index = 0; index < usual_.dictionaries().size(); ++index) {
      if (usual_.is_personal(index)) {
        lexicon.add_personal(usual_.dictionaries()[index]);
      } else if (keeps_usual) {
        lexicon.add_dictionary(usual_.dictionaries()[index]);
      }
    }
    return lexicon;
  }

  Lexicon usual_;
  std::shared_ptr<DictionaryPool> pool_;
  std::mutex mutex_;
  std::map<std::string, Lexicon, std::less<>> made_;
};

template <typename Work>
void blaming_origin(const ConfigValue& value, const Work& work) {
  try {
    work();
  } catch (const Error& error) {
    throw Error(error.code(), value.origin + ": " + error.what());
  }
}

// A project must not be able to make its checker wait on a pipe or read a device without end.
void refuse_special_file(const std::filesystem::path& path) {
  std::error_code failure;
  if (is_other(path, failure)) {
    throw Error(ErrorCode::kBadInput, path.string() + ": not a regular file");
  }
}

void add_configured_words(const ConfigRules& rules, Lexicon& lexicon, const Observer& observer) {
  for (const ConfigValue& list : rules.word_lists) {
    blaming_origin(list, [&] {
      refuse_special_file(list.text);
      add_personal_file(lexicon, list.text, observer);
    });
  }
  if (rules.words.empty()) return;
  WordSet words;
  for (const ConfigValue& word : rules.words) {
    const bool is_forbidden = word.text.starts_with('!');
    blaming_origin(word, [&] {
      words.add(trim(word.text.substr(is_forbidden ? 1 : 0)), is_forbidden ? kForbidden : kWord);
    });
  }
  lexicon.add_personal(words.to_dictionary(lexicon.language(), rules.words.front().origin));
}

void add_ignored_words(const std::vector<std::string>& ignored, Lexicon& lexicon) {
  WordSet words;
  for (const std::string& word : ignored) words.add(word, kWord | kNeverSuggest);
  if (!words.empty())
    lexicon.add_personal(words.to_dictionary(lexicon.language(), "ignored words"));
}

template <typename Item>
void append_all(std::vector<Item>& items, const std::vector<Item>& more) {
  items.insert(items.end(), more.begin(), more.end());
}

void add_glossary(const RuleStack& stack, CheckSettings& settings, const Observer& observer) {
  std::vector<GlossaryRule> rules;
  for (const ConfigRules* layer : stack) {
    append_all(rules, layer->glossary);
    for (const ConfigValue& file : layer->glossary_files) {
      blaming_origin(file, [&] {
        refuse_special_file(file.text);
        read_glossary_file(file.text, observer, rules);
      });
    }
  }
  if (rules.empty()) return;
  settings.glossary = std::make_shared<Glossary>(std::move(rules), settings.lexicon);
  if (const SharedDictionary& words = settings.glossary->new_words())
    settings.lexicon.add_personal(words);
}

}  // namespace

std::vector<ConfigValue> configured_languages(const RuleStack& rules) {
  for (size_t index = rules.size(); index-- > 0;) {
    if (!rules[index]->languages.empty()) return rules[index]->languages;
  }
  return {};
}

SettingsBuilder::SettingsBuilder(const ConfigurationOptions& options, const Observer& observer)
    : options_(options), observer_(observer), pool_(std::make_shared<DictionaryPool>(observer)) {}

Lexicon SettingsBuilder::open_languages(const RuleStack& rules) const {
  Lexicon lexicon;
  const auto add = [&](const std::string& names) {
    for (const SharedDictionary& dictionary : pool_->open(names))
      lexicon.add_dictionary(dictionary);
  };
  for (const std::string& names : options_.dictionaries) add(names);
  if (!lexicon.dictionaries().empty()) return lexicon;
  for (const ConfigValue& language : configured_languages(rules)) {
    blaming_origin(language, [&] {
      refuse_special_file(language.text);
      add(language.text);
    });
  }
  if (lexicon.dictionaries().empty()) add(std::string(kDefaultLanguage));
  return lexicon;
}

// They are read only once, since they may be pipes.
const std::vector<SharedDictionary>& SettingsBuilder::given_words(Lexicon lexicon) {
  if (given_words_.empty()) {
    const size_t before = lexicon.dictionaries().size();
    for (const auto& path : options_.word_files) add_personal_file(lexicon, path, observer_);
    given_words_.assign(lexicon.dictionaries().begin() + before, lexicon.dictionaries().end());
  }
  return given_words_;
}

FileSettings SettingsBuilder::build(const RuleStack& rules,
                                    const std::vector<std::filesystem::path>& optional_word_files) {
  const auto settings = std::make_shared<CheckSettings>();
  FileSettings file{settings};
  Lexicon& lexicon = settings->lexicon = open_languages(rules);
  for (const std::filesystem::path& path : optional_word_files) {
    std::error_code failure;
    if (is_regular_file(path, failure)) add_personal_file(lexicon, path, observer_);
  }
  bool detects_languages = true;
  for (const ConfigRules* layer : rules) {
    detects_languages = layer->detects_languages.value_or(detects_languages);
    add_configured_words(*layer, lexicon, observer_);
    append_all(settings->ignored_text.patterns, layer->ignored_text.patterns);
    append_all(settings->ignored_text.regions, layer->ignored_text.regions);
    settings->rules_off = (settings->rules_off & ~layer->rules_on) | layer->rules_off;
    if (layer->format != nullptr) file.format = layer->format;
    if (!layer->encoding.empty()) file.encoding = layer->encoding;
  }
  for (const SharedDictionary& words : given_words(lexicon)) lexicon.add_personal(words);
  add_ignored_words(options_.ignored_words, lexicon);
  add_glossary(rules, *settings, observer_);
  const bool are_named = !options_.dictionaries.empty() || !configured_languages(rules).empty();
  if (detects_languages) settings->languages = std::make_shared<LanguageChoices>(are_named);
  settings->lexicon_for = [named = std::make_shared<NamedLexicons>(lexicon, pool_)](
                              std::string_view tags) { return named->find(tags); };
  return file;
}

}  // namespace emend
