// The rule "spelling": words that no dictionary accepts.

#include <algorithm>

#include "check/classify/reranker.h"
#include "check/classify/typo_classifier.h"
#include "check/fix/policy.h"
#include "check/lines.h"
#include "check/rules/rule.h"

namespace emend {
namespace {

// Enough for the few words that the language model looks at.
constexpr size_t kContextBytes = 120;

Context context_of(const Prose& prose, const Suspect& suspect) {
  if (suspect.span_kind == SpanKind::kIdentifier) return {};
  const auto [begin, end] = suspect.range;
  return {text_of(prose.text(), {begin - std::min(begin, kContextBytes), begin}),
          prose.text().substr(end, kContextBytes)};
}

class SpellingRule final : public Rule {
 public:
  explicit SpellingRule(const RuleTools& tools) : tools_(tools), reranker_(tools.suggester) {}

  void find(const Passage& passage, std::vector<Suspect>& found) override {
    if (passage.unknown.empty()) return;
    const SpanKind kind = judged_kind(passage.prose, passage.span);
    const bool wants_only_typos = passage.span.reports_only_typos() || !passage.wants_unknown;
    for (const ByteRange word : passage.unknown) {
      Surroundings around;
      if (wants_only_typos || passage.needs_kinds)
        around = classifier().look_around(passage.prose, passage.span, word, kind);
      if (around.may_be_typo || !wants_only_typos)
        found.push_back({.range = word, .span_kind = kind, .around = around});
    }
  }

  FindingKind classify(std::string_view word, const Suspect& suspect,
                       const WordUses& uses) override {
    return chance_of_typo(word, suspect, uses) >= TypoClassifier::kLeastChance
               ? FindingKind::kTypo
               : FindingKind::kUnknown;
  }

  std::string describe(std::string_view word, FindingKind kind,
                       const Suspect& /*suspect*/) override {
    return quoted_in_message(word) +
           (kind == FindingKind::kTypo ? " is a typo." : " is not in the dictionary.");
  }

  void advise(Finding& finding, const Prose& prose, const Suspect& suspect, const WordUses& uses,
              size_t limit) override {
    finding.suggestions = reranker_.suggest(finding, context_of(prose, suspect), uses,
                                            suspect.around.may_be_typo, limit);
    if (finding.kind == FindingKind::kTypo) {
      const float chance = chance_of_typo(finding.word, suspect, uses);
      if (const SlipEvidence* evidence =
              classifier().evidence_for(finding.word, finding.span_kind)) {
        finding.safety = safety_of({finding, *evidence, suspect.around, chance,
                                    uses.counts(finding.word), prose, tools_.lexicon.casing()});
        put_known_correction_first(finding.suggestions, evidence->known_corrections);
      }
    }
    if (finding.suggestions.size() > limit) finding.suggestions.resize(limit);
  }

 private:
  // A clean text never pays for opening it.
  TypoClassifier& classifier() {
    return classifier_ ? *classifier_ : classifier_.emplace(tools_.lexicon, tools_.suggester);
  }

  float chance_of_typo(std::string_view word, const Suspect& suspect, const WordUses& uses) {
    if (!suspect.around.may_be_typo) return 0;
    return classifier().chance_of_typo({word, suspect.span_kind, suspect.around}, uses);
  }

  RuleTools tools_;
  std::optional<TypoClassifier> classifier_;
  Reranker reranker_;
};

}  // namespace

std::unique_ptr<Rule> make_spelling_rule(const RuleTools& tools) {
  return std::make_unique<SpellingRule>(tools);
}

}  // namespace emend
