#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "check/exemptions.h"
#include "check/languages/detection.h"
#include "check/rules/rule.h"
#include "document/format.h"

namespace emend {

class LanguageRouter;

// Of a text that is checked in one piece. Each keeps the memory for it under 2 GB.
inline constexpr size_t kMaxSuspects = 16'000'000;
inline constexpr size_t kMaxFindings = 4'000'000;

// Runs the rules over decoded text. It holds caches, so each thread needs its own.
class Checker {
 public:
  explicit Checker(SharedSettings settings);
  ~Checker();

  const SharedSettings& settings() const { return settings_; }

  // That of the main lexicon.
  Suggester& suggester();

  // The findings of a whole file, in text order.
  std::vector<Finding> check(const Prose& prose, const CheckDepth& depth,
                             const LanguageHints& hints = {});
  std::vector<Finding> check(std::string_view source, const Format& format,
                             const CheckDepth& depth) {
    return check(extract_prose(format, source), depth);
  }
  // For a block of a longer text. `exemptions` carry on from the block before, and `uses` counts
  // the words of the whole text.
  std::vector<Finding> check_block(const Prose& prose, Exemptions& exemptions,
                                   const FileLanguages& languages, const WordUses& uses,
                                   const CheckDepth& depth);

  // The languages of the text that was checked last, as they came, with those that were left alone.
  const std::vector<LanguageUse>& languages_met() const { return languages_met_; }

  // The steps of check(), for callers that keep results between edits. Rule explains the last
  // three.

  // `prose` is that of a file, or of enough of its start to cover kSurveyedBytes.
  FileLanguages survey_languages(const Prose& prose, const LanguageHints& hints);
  std::vector<Suspect> find_suspects(const Prose& prose, Exemptions& exemptions,
                                     const FileLanguages& languages, const WantedKinds& wanted,
                                     bool needs_kinds = true);
  FindingKind classify(std::string_view word, const Suspect& suspect, const WordUses& uses);
  std::string describe(std::string_view word, FindingKind kind, const Suspect& suspect);
  void advise(Finding& finding, const Prose& prose, const Suspect& suspect, const WordUses& uses,
              size_t limit);

 private:
  struct LanguageTools;
  LanguageTools& tools_for(const Lexicon& lexicon);
  Rule& rule_of(const Suspect& suspect);
  void find_unknown_words(const Lexicon& lexicon, std::string_view text, ByteRange range,
                          SpanKind kind, std::vector<ByteRange>& unknown);
  std::vector<Finding> judge(const Prose& prose, const std::vector<Suspect>& suspects,
                             const WordUses& uses, const CheckDepth& depth);

  SharedSettings settings_;
  std::vector<std::unique_ptr<LanguageTools>> tools_;
  std::unique_ptr<LanguageRouter> router_;
  std::vector<LanguageUse> languages_met_;
};

inline bool is_worth_reporting(FindingKind kind, const Suspect& suspect,
                               const WantedKinds& wanted) {
  return kind != FindingKind::kUnknown || (wanted.unknown && !suspect.only_if_typo);
}

}  // namespace emend
