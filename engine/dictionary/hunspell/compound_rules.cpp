#include "dictionary/hunspell/compound_rules.h"

namespace emend::hunspell {
namespace {

bool may_skip(RuleStep step) {
  return step.count == RuleStep::kAtMostOnce || step.count == RuleStep::kAnyNumber;
}

}  // namespace

RuleProgress RuleProgress::at_start(const Compounding& compounding) {
  RuleProgress start;
  for (uint32_t step = 0; step < compounding.rules.size(); ++step) {
    if (step == 0 || compounding.rules[step - 1].count == RuleStep::kEndOfRule) {
      start.steps_.push_back(step);
    }
  }
  return start;
}

RuleProgress RuleProgress::after(FlagSetId part, const Analyzer& analyzer) const {
  RuleProgress next;
  if (!(analyzer.grammar().traits(part) & kInCompoundRule)) return next;
  const std::vector<RuleStep>& rules = analyzer.compounding().rules;
  for (uint32_t step : steps_) {
    for (; rules[step].count != RuleStep::kEndOfRule; ++step) {
      if (analyzer.grammar().has(part, rules[step].flag)) {
        next.steps_.push_back(step + (rules[step].count != RuleStep::kAnyNumber));
      }
      if (!may_skip(rules[step])) break;
    }
  }
  std::ranges::sort(next.steps_);
  next.steps_.erase(std::unique(next.steps_.begin(), next.steps_.end()), next.steps_.end());
  return next;
}

bool RuleProgress::is_complete(const Compounding& compounding) const {
  return std::ranges::any_of(steps_, [&](uint32_t step) {
    while (may_skip(compounding.rules[step])) ++step;
    return compounding.rules[step].count == RuleStep::kEndOfRule;
  });
}

}  // namespace emend::hunspell
