#include "search/best_distance.h"

#include <algorithm>

namespace emend {

BestDistance::BestDistance(std::span<const std::string> patterns, const FindOptions& options)
    : patterns_(patterns), options_(options) {
  options_.all_ends = false;
  options_.keep_statistics = false;
  for (const std::string& pattern : patterns)
    longest_pattern_ = std::max(longest_pattern_, pattern.size());
  const Finder refuses_wrong_options_now(patterns, options_);
}

void BestDistance::add(std::string_view text) {
  if (least_ == Cost{0} || text.empty()) return;
  // No match needs more edits than this. Normalisation can make three letters of one.
  const Cost most_edits =
      3 * longest_pattern_ + (options_.edges == MatchEdges::kAnywhere ? 0 : 3 * text.size());
  const Cost bound = least_ ? *least_ - 1 : options_.limit;
  for (Cost edits = 0;; edits = std::max(edits + 1, 2 * edits)) {
    const Cost limit = std::min(bound, edits * options_.costs.greatest_weight());
    if (improve_within(limit, text) || limit == bound || edits >= most_edits) return;
  }
}

bool BestDistance::improve_within(Cost limit, std::string_view text) {
  FindOptions options = options_;
  options.limit = limit;
  bool has_improved = false;
  finders_.try_emplace(limit, patterns_, options)
      .first->second.search(text, SearchDetail::kOccurrences, [&](const MatchingLine& line) {
        for (const TextMatch& occurrence : line.occurrences)
          least_ = std::min(least_.value_or(kNoLimit), occurrence.distance);
        has_improved = true;
        return least_ != Cost{0};
      });
  return has_improved;
}

}  // namespace emend
