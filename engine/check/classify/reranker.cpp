#include "check/classify/reranker.h"

#include <algorithm>
#include <cmath>

#include "support/strings.h"

namespace emend {
namespace {

constexpr float kConfidenceOverKnownCorrection = 0.85F;
constexpr size_t kSuggestionsConsidered = 5;
constexpr size_t kMaxJargonRemembered = 1 << 15;

// How much likelier a correction is because the file uses it elsewhere, in nats.
float bonus_for_use(std::string_view correction, const WordUses& uses) {
  constexpr float kPerLogUse = 0.3F;
  constexpr float kMostLogUse = 5;
  return kPerLogUse * std::min(std::log1p(static_cast<float>(uses.count(correction))), kMostLogUse);
}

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

// "cpus" is "CPUs" without its capitals, however well "cups" fits.
void put_acronym_first(std::string_view word, std::vector<Suggestion>& suggestions) {
  if (word.size() < 4 || !word.ends_with('s')) return;
  std::string plural(word);
  std::transform(plural.begin(), plural.end() - 1, plural.begin(),
                 [](char c) { return to_ascii_upper(c); });
  const auto found = std::ranges::find(suggestions, plural, &Suggestion::text);
  if (found == suggestions.end()) return;
  std::swap(found->confidence, suggestions.front().confidence);
  std::rotate(suggestions.begin(), found, found + 1);
}

}  // namespace

std::vector<Suggestion> Reranker::suggest(const Finding& finding, const Context& context,
                                          const WordUses& uses, bool may_be_typo, size_t limit) {
  limit = std::max(limit, kSuggestionsConsidered);
  std::vector<Suggestion> suggestions;
  // Jargon recurs, and no context will make a suggestion for it right.
  if (finding.kind == FindingKind::kUnknown && (!may_be_typo || uses.count(finding.word) > 2)) {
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
  put_acronym_first(finding.word, suggestions);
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
