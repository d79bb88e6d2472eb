#include "check/typo_judge.h"

namespace emend {
namespace {

constexpr uint32_t kMostUsesOfASlip = 2;

}  // namespace

bool TypoJudge::is_typo(std::string_view word, RunKind /*kind*/, const Usage& usage) {
  if (usage.count(word) > kMostUsesOfASlip) return false;
  const auto best = suggester_.suggest(word, {}, 1);
  return !best.empty() && best.front().confidence > 0.5;
}

void TypoJudge::advise(Finding& finding, const Context& context, const Usage& /*usage*/,
                       size_t limit) {
  finding.suggestions = suggester_.suggest(finding.word, context, limit);
  finding.is_fixable = finding.kind == FindingKind::kTypo &&
                       finding.run_kind != RunKind::kIdentifier && !finding.suggestions.empty() &&
                       finding.suggestions.front().confidence > 0.9;
}

}  // namespace emend
