#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "suggest/model/edit_rules.h"
#include "support/observer.h"

namespace emend::ranking {

struct SpellingPair {
  std::string typed;
  std::string intended;
};

// Reads lines of TYPO⇥CORRECTION (a comma, a semicolon or a space will do for the tab) or of
// codespell's TYPO->CORRECTION, OTHER, …. A header such as "correction⇥typo" gives the order of the
// columns. Any other line is reported and skipped.
std::vector<SpellingPair> parse_pairs(std::string_view text, std::string_view source,
                                      const Observer& observer);

std::vector<EditRule> learn_edits(std::span<const SpellingPair> pairs);

}  // namespace emend::ranking
