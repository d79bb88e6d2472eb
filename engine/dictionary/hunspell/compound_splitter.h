#pragma once

// Splits a word into parts, shortest first part first. The automaton of parts finds the joints, so
// affixes are stripped only from what is known to be a part. What has been learnt about the rest of
// a word is remembered, so the time is polynomial.

#include <forward_list>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "dictionary/hunspell/compound_checks.h"
#include "dictionary/hunspell/compound_rules.h"

namespace emend::hunspell {

// What splitting needs of a dictionary. Immutable, so threads may share it.
struct CompoundModel {
  CompoundModel(const Settings& word_settings, const Analyzer& morphology, const Dfa& forms,
                const Dfa& part_forms);

  const Settings& settings;
  const Analyzer& analyzer;
  const Dfa& parts;
  CompoundChecks checks;
  RuleProgress rules_at_start;
  bool has_fused_joints;
};

// Serves one word.
class CompoundSplitter {
 public:
  // A part with one of the traits `refused` ends the search, like a forbidden one.
  CompoundSplitter(const CompoundModel& model, bool had_capitals, Traits refused);

  // The traits of the first part's stem, which stand for the whole.
  std::optional<Traits> split(std::u32string_view word);

 private:
  // What came before the text that is being split.
  struct Progress {
    int words = 0;
    int syllables = 0;
    RuleProgress rules;  // Alive if and only if the parts follow a COMPOUNDRULE.
    bool is_before_hyphen = false;

    auto operator<=>(const Progress&) const = default;  // NOLINT(modernize-use-nullptr)
  };
  struct Joint {
    std::u32string_view word;
    std::u32string_view unfused;  // The word with `pattern` undone.
    size_t position;              // In `unfused`.
    const JointPattern* pattern = nullptr;
  };
  enum class Outcome { kTryNext, kAccept, kGiveUp };

  std::optional<Analysis> split_rest(std::u32string_view word, const Progress& progress);
  std::optional<Analysis> search(std::u32string_view word, const Progress& progress);
  Outcome try_fused_joints(std::u32string_view word, size_t position, const Progress& progress,
                           Analysis& first);
  Outcome try_flags(const Joint& joint, const Progress& progress, Analysis& first);
  Outcome try_rules(const Joint& joint, Progress progress, Analysis& first);
  std::optional<Analysis> find_affixed_first(std::u32string_view part,
                                             const Progress& progress) const;
  bool may_precede_hyphen(const Analysis& first, const Progress& progress) const;
  Outcome try_rest(Joint joint, Progress progress, const Analysis& first);
  Outcome try_last_by_rule(const Joint& joint, const Progress& progress) const;
  Outcome try_last_entry(const Joint& joint, const Progress& progress, const Analysis& first) const;
  Outcome try_last_affixed(const Joint& joint, const Progress& progress,
                           const Analysis& first) const;
  Outcome try_more_parts(const Joint& joint, Progress progress, const Analysis& first);
  bool has_flag(FlagSetId entry, Flag flag) const { return flag == 0 || grammar_.has(entry, flag); }
  bool lacks_capital(Traits traits) const { return (traits & kForcesCapital) && !had_capitals_; }
  int extra_words(const Analysis& part) const;

  const CompoundModel& model_;
  const Analyzer& analyzer_;
  const Grammar& grammar_;
  const Compounding& compounding_;
  const CompoundChecks& checks_;
  bool had_capitals_;
  Traits refused_;
  size_t searches_ = 0;
  std::map<std::pair<std::u32string_view, Progress>, std::optional<Analysis>> known_;
  std::forward_list<std::u32string> unfused_words_;  // Analyses and `known_` point into them.
};

}  // namespace emend::hunspell
