#include <algorithm>
#include <map>

#include "api/handles.h"
#include "catalog/catalog.h"

using namespace emend;
using namespace emend::api;

namespace {

// Makes the personal words that `settings` has beyond `configured` hold in every language that a
// text names. One thread uses the result.
void share_added_words(CheckSettings& settings, const SharedSettings& configured) {
  std::vector<SharedDictionary> added;
  for (size_t index = 0; index < settings.lexicon.dictionaries().size(); ++index) {
    const SharedDictionary& words = settings.lexicon.dictionaries()[index];
    const bool is_new = std::ranges::count(configured->lexicon.dictionaries(), words) == 0;
    if (is_new && settings.lexicon.is_personal(index)) added.push_back(words);
  }
  if (added.empty() || !configured->lexicon_for) return;
  settings.lexicon_for = [configured, added, extended = std::map<const Lexicon*, Lexicon>()](
                             std::string_view language) mutable -> const Lexicon* {
    const Lexicon* named = configured->lexicon_for(language);
    if (named == nullptr) return nullptr;
    const auto [entry, is_new] = extended.try_emplace(named, *named);
    if (!is_new) return &entry->second;
    for (const SharedDictionary& words : added) entry->second.add_personal(words);
    return &entry->second;
  };
}

const Format& format_argument(const char* name) {
  if (name == nullptr) name = "txt";
  const Format* format = find_format(name);
  if (format != nullptr && !is_packaged(*format)) return *format;
  throw Error(ErrorCode::kUnsupported, format == nullptr
                                           ? "unknown format '" + std::string(name) + "'"
                                           : "the format '" + std::string(name) + "' is not text");
}

}  // namespace

WantedKinds emend::api::kinds_argument(unsigned flags) {
  const WantedKinds wanted{.typos = (flags & EMEND_REPORT_TYPOS) != 0,
                           .unknown = (flags & EMEND_REPORT_UNKNOWN) != 0,
                           .usage = (flags & EMEND_REPORT_USAGE) != 0};
  if (flags > (EMEND_REPORT_TYPOS | EMEND_REPORT_UNKNOWN | EMEND_REPORT_USAGE)) {
    throw Error(ErrorCode::kInvalidArgument, "unknown flags in " + std::to_string(flags));
  }
  if (wanted.unknown && !wanted.typos) {
    throw Error(ErrorCode::kInvalidArgument, "EMEND_REPORT_UNKNOWN needs EMEND_REPORT_TYPOS");
  }
  return wanted;
}

emend_checker::emend_checker(SharedSettings configured)
    : configured_(std::move(configured)),
      lexicon_(configured_->lexicon),
      languages_(configured_->languages) {}

emend_checker::emend_checker(SharedDictionary dictionary)
    : languages_(std::make_shared<LanguageChoices>(true)) {
  lexicon_.add_dictionary(std::move(dictionary));
}

Lexicon& emend_checker::change_lexicon() {
  checker_.reset();
  settings_.reset();
  return lexicon_;
}

void emend_checker::add_word(std::string_view word, uint32_t flags) {
  // Kept apart, so that adding a word that was ignored does make it a suggestion.
  ((flags & kNeverSuggest) ? ignored_words_ : added_words_).add(word, flags);
  change_lexicon();
}

void emend_checker::set_language_detection(bool is_on) {
  languages_ = is_on && configured_ ? configured_->languages : nullptr;
  if (is_on && !languages_) languages_ = std::make_shared<LanguageChoices>(true);
  change_lexicon();
}

const SharedSettings& emend_checker::settings() {
  if (settings_) return settings_;
  auto made = std::make_shared<CheckSettings>(configured_ ? *configured_ : CheckSettings());
  made->lexicon = lexicon_;
  made->languages = languages_;
  for (WordSet* words : {&ignored_words_, &added_words_}) {
    if (words->empty()) continue;
    made->lexicon.add_personal(words->to_dictionary(lexicon_.language(), "added words"));
  }
  if (configured_) share_added_words(*made, configured_);
  return settings_ = std::move(made);
}

Checker& emend_checker::checker() {
  if (!checker_) checker_ = std::make_unique<Checker>(settings());
  return *checker_;
}

emend_status emend_checker_new(const emend_dictionary* dictionary, emend_checker** checker) {
  return produce(checker, [&] {
    return std::make_unique<emend_checker>(required(dictionary, "dictionary").dictionary);
  });
}

void emend_checker_free(emend_checker* checker) { delete checker; }

emend_status emend_checker_add_dictionary(emend_checker* checker,
                                          const emend_dictionary* dictionary) {
  return guarded([&] {
    const SharedDictionary& added = required(dictionary, "dictionary").dictionary;
    required(checker, "checker").change_lexicon().add_dictionary(added);
  });
}

emend_status emend_checker_add_word(emend_checker* checker, const char* word, size_t size) {
  return guarded(
      [&] { required(checker, "checker").add_word(text_argument(word, size, "word"), kWord); });
}

emend_status emend_checker_add_word_file(emend_checker* checker, const char* path,
                                         const emend_observer* observer) {
  return guarded([&] {
    add_personal_file(required(checker, "checker").change_lexicon(), name_argument(path, "path"),
                      observer_argument(observer));
  });
}

emend_status emend_checker_ignore_word(emend_checker* checker, const char* word, size_t size) {
  return guarded([&] {
    required(checker, "checker").add_word(text_argument(word, size, "word"), kWord | kNeverSuggest);
  });
}

emend_status emend_checker_check_word(emend_checker* checker, const char* word, size_t size,
                                      int* is_correct) {
  return guarded([&] {
    const Lexicon& lexicon = required(checker, "checker").settings()->lexicon;
    required(is_correct, "is_correct") = lexicon.accepts(text_argument(word, size, "word"));
  });
}

emend_status emend_checker_set_reported(emend_checker* checker, unsigned flags) {
  return guarded([&] { required(checker, "checker").wanted = kinds_argument(flags); });
}

emend_status emend_checker_set_language_detection(emend_checker* checker, int is_on) {
  return guarded([&] { required(checker, "checker").set_language_detection(is_on != 0); });
}

emend_status emend_checker_check_text(emend_checker* checker, const char* text, size_t size,
                                      const char* format, size_t limit, emend_findings** findings) {
  return produce(findings, [&] {
    const std::string_view source = text_argument(text, size, "text");
    const Format& read_as = format_argument(format);
    emend_checker& self = required(checker, "checker");
    const CheckDepth depth{.wanted = self.wanted, .suggestions = limit_argument(limit)};
    return std::make_unique<emend_findings>(self.checker().check(source, read_as, depth),
                                            FixTarget{read_as, source});
  });
}
