#pragma once

// What stands behind the opaque types of emend.h.

#include <algorithm>
#include <memory>
#include <vector>

#include "api/boundary.h"
#include "check/checker.h"
#include "check/fix/plan.h"
#include "dictionary/word_set.h"
#include "match/query_corrector.h"
#include "support/observer.h"

struct emend_observer {
  emend::Observer observer;
};

struct emend_words {
  std::vector<emend::Suggestion> words;
};

struct emend_dictionary {
  emend::SharedDictionary dictionary;
};

struct emend_checker {
 public:
  explicit emend_checker(emend::SharedDictionary dictionary);
  explicit emend_checker(emend::SharedSettings configured);

  // What follows is made again after a change, when it is next needed.
  emend::Lexicon& change_lexicon();
  void add_word(std::string_view word, uint32_t flags);
  void set_language_detection(bool is_on);

  // A new object after each change.
  const emend::SharedSettings& settings();
  emend::Checker& checker();
  emend::Suggester& suggester() { return checker().suggester(); }
  emend::QueryCorrector& corrector();

  emend::WantedKinds wanted;

 private:
  emend::SharedSettings configured_;  // Null unless it came from a configuration.
  emend::Lexicon lexicon_;
  std::shared_ptr<emend::LanguageChoices> languages_;
  emend::WordSet added_words_;
  emend::WordSet ignored_words_;
  emend::SharedSettings settings_;
  std::unique_ptr<emend::Checker> checker_;
  std::unique_ptr<emend::QueryCorrector> corrector_;
  emend::SharedSettings corrector_settings_;  // Those that it was made from.
};

struct emend_findings {
  // `target` is the text that they were found in.
  emend_findings(std::vector<emend::Finding> found, const emend::FixTarget& target);
  emend_findings(const emend_findings&) = delete;
  emend_findings& operator=(const emend_findings&) = delete;

  std::vector<emend::Finding> findings;
  std::vector<emend_words> suggestions;
  std::vector<emend_finding> views;  // They point into the two above.
};

namespace emend::api {

// One that stays silent, for NULL.
const Observer& observer_argument(const emend_observer* observer);

// Callers ask for all there are with SIZE_MAX.
inline size_t limit_argument(size_t limit) { return std::min(limit, Suggester::kMaxLimit); }

// For a value of emend_report_flag, or several joined. Throws for any other.
WantedKinds kinds_argument(unsigned flags);

inline std::unique_ptr<emend_words> make_words(std::vector<Suggestion> words) {
  return std::make_unique<emend_words>(emend_words{std::move(words)});
}

}  // namespace emend::api
