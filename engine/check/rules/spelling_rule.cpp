// The rule "spelling": words that no dictionary accepts.

#include <algorithm>

#include "check/classify/reranker.h"
#include "check/classify/typo_classifier.h"
#include "check/fix/policy.h"
#include "check/lines.h"
#include "check/rules/rule.h"
#include "support/strings.h"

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
  explicit SpellingRule(const RuleTools& tools)
      : classifier_(tools.lexicon, tools.suggester),
        reranker_(tools.suggester),
        policy_(tools.lexicon, classifier_, reranker_) {}

  void find(const Passage& passage, std::vector<Suspect>& found) override {
    if (passage.unknown.empty()) return;
    const Span& span = passage.span;
    // A string without a space is a key or a name, which other code may depend on.
    const bool is_name = span.kind == SpanKind::kString &&
                         !contains(trim(text_of(passage.prose.text(), span.range)), ' ');
    for (const ByteRange word : passage.unknown) {
      found.push_back({word, is_name ? SpanKind::kIdentifier : span.kind});
    }
  }

  FindingKind classify(std::string_view word, const Suspect& suspect,
                       const WordUses& uses) override {
    return classifier_.is_typo(word, suspect.span_kind, uses) ? FindingKind::kTypo
                                                              : FindingKind::kUnknown;
  }

  std::string describe(std::string_view word, FindingKind kind,
                       const Suspect& /*suspect*/) override {
    return quoted_in_message(word) +
           (kind == FindingKind::kTypo ? " is a typo." : " is not in the dictionary.");
  }

  void advise(Finding& finding, const Prose& prose, const Suspect& suspect, const WordUses& uses,
              size_t limit) override {
    const Context context = context_of(prose, suspect);
    finding.suggestions = reranker_.suggest(finding, context, uses, limit);
    if (finding.kind == FindingKind::kTypo) {
      finding.safety = policy_.safety_of(finding, context, uses);
      put_known_correction_first(finding.suggestions,
                                 classifier_.known_corrections(finding.word, finding.span_kind));
    }
    if (finding.suggestions.size() > limit) finding.suggestions.resize(limit);
  }

 private:
  TypoClassifier classifier_;
  Reranker reranker_;
  FixPolicy policy_;
};

}  // namespace

std::unique_ptr<Rule> make_spelling_rule(const RuleTools& tools) {
  return std::make_unique<SpellingRule>(tools);
}

}  // namespace emend
