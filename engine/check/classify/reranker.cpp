#include "check/classify/reranker.h"

#include <algorithm>
#include <cmath>

#include "check/classify/typo_classifier.h"

namespace emend {
namespace {

constexpr float kConfidenceOverKnownCorrection = 0.85F;
constexpr size_t kSuggestionsConsidered = 5;
constexpr size_t kMaxJargonRemembered = 1 << 15;

void favour_words_in_use(std::vector<Suggestion>& suggestions, const WordUses& uses) {
  float before = 0;
  float after = 0;
  for (Suggestion& suggestion : suggestions) {
    before += suggestion.confidence;
    suggestion.confidence *= std::exp(bonus_for_use(suggestion.text, uses));
    after += suggestion.confidence;
  }
  // What the listed words leave over is the chance that none of them is meant.
  for (Suggestion& suggestion : suggestions) suggestion.confidence /= after + 1 - before;
  std::ranges::stable_sort(suggestions, std::greater(), &Suggestion::confidence);
}

}  // namespace

std::vector<Suggestion> Reranker::suggest(const Finding& finding, const Context& context,
                                          const WordUses& uses, size_t limit) {
  limit = std::max(limit, kSuggestionsConsidered);
  std::vector<Suggestion> suggestions;
  // Jargon recurs, and no context will make a suggestion for it right.
  if (finding.kind == FindingKind::kUnknown && uses.count(finding.word) > 2) {
    if (without_context_.size() == kMaxJargonRemembered) without_context_.clear();
    Remembered& remembered = without_context_[finding.word];
    if (remembered.limit != limit) {
      remembered = {suggester_.suggest(finding.word, {}, limit), limit};
    }
    suggestions = remembered.suggestions;
  } else {
    suggestions = suggester_.suggest(finding.word, context, limit);
  }
  favour_words_in_use(suggestions, uses);
  return suggestions;
}

void put_known_correction_first(std::vector<Suggestion>& suggestions,
                                const std::vector<std::string>& known_corrections) {
  if (known_corrections.size() != 1) return;
  if (!suggestions.empty() && suggestions.front().confidence >= kConfidenceOverKnownCorrection)
    return;
  const std::string& known = known_corrections.front();
  auto found = std::ranges::find(suggestions, known, &Suggestion::text);
  if (found == suggestions.end()) found = suggestions.insert(found, {known});
  found->confidence = suggestions.front().confidence;
  std::rotate(suggestions.begin(), found, found + 1);
}

}  // namespace emend
