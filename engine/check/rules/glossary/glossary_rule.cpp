// The rule "glossary": near misses of a project's terms, and the phrases that it forbids.

#include <algorithm>

#include "check/lines.h"
#include "check/rules/glossary/term_finder.h"
#include "check/rules/rule.h"
#include "search/letters.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

std::vector<Suggestion> corrections_of_term(std::string_view written, const GlossaryEntry& entry,
                                            const Casing& casing) {
  const std::vector<std::string> texts =
      entry.rule.replacements.value_or(std::vector{entry.rule.text});
  // What is all in small letters takes the case of the text, as at the start of a sentence.
  const bool is_neutral = std::ranges::none_of(entry.phrase.letters(), is_capital);
  size_t start = 0;
  CaseShape shape = casing.shape(written);
  if (shape == CaseShape::kMixed && is_capital(next_code_point(written, start)))
    shape = CaseShape::kTitle;
  std::vector<Suggestion> corrections;
  for (const std::string& text : texts) {
    const bool adapts = is_neutral && casing.shape(text) == CaseShape::kLower;
    corrections.push_back(
        {adapts ? casing.apply(shape, text) : text, 1.0F / static_cast<float>(texts.size())});
  }
  return corrections;
}

class GlossaryTermRule final : public Rule {
 public:
  explicit GlossaryTermRule(const RuleTools& tools)
      : finder_(*tools.settings.glossary, tools.lexicon), casing_(tools.lexicon.casing()) {}

  void find(const Passage& passage, std::vector<Suspect>& found) override {
    if (passage.span.kind != SpanKind::kProse) return;
    for (const TermMatch& match :
         finder_.find(passage.prose, passage.span.range, passage.unknown)) {
      found.push_back({match.range, SpanKind::kProse,
                       rule_on(text_of(passage.prose.text(), match.range), match)});
    }
  }

 private:
  std::shared_ptr<const Ruling> rule_on(std::string_view written, const TermMatch& match) const {
    const GlossaryEntry& entry = *match.entry;
    Ruling ruling{FindingKind::kTerm,
                  entry.is_forbidden() ? "The glossary forbids " + quoted_in_message(written) + "."
                                       : "The glossary has " + quoted_in_message(entry.rule.text) +
                                             ", not " + quoted_in_message(written) + ".",
                  corrections_of_term(written, entry, casing_)};
    if (match.kind == TermMatch::Kind::kWrong && ruling.corrections.size() == 1) {
      ruling.safety = FixSafety::kSafe;
    }
    return std::make_shared<const Ruling>(std::move(ruling));
  }

  TermFinder finder_;
  const Casing& casing_;
};

}  // namespace

std::unique_ptr<Rule> make_glossary_rule(const RuleTools& tools) {
  return tools.settings.glossary ? std::make_unique<GlossaryTermRule>(tools) : nullptr;
}

}  // namespace emend
