#include "distance/metric.h"

#include <algorithm>
#include <array>
#include <string>

#include "support/error.h"

namespace emend {
namespace {

// The least and the greatest weight among the edits that the metric allows.
std::pair<Cost, Cost> weight_range(const EditCosts& costs) {
  const Weights& weights = costs.weights;
  if (costs.metric == Metric::kHamming) {
    return {weights.substitution, weights.substitution};
  }
  const Cost swap = has_swaps(costs.metric) ? weights.transposition : weights.substitution;
  return std::minmax({weights.insertion, weights.deletion, weights.substitution, swap});
}

}  // namespace

std::string_view metric_name(Metric metric) { return kMetricNames.at(static_cast<size_t>(metric)); }

Metric parse_metric(std::string_view name) {
  const auto found = std::ranges::find(kMetricNames, name);
  if (found == kMetricNames.end()) {
    throw Error(ErrorCode::kInvalidArgument, "unknown metric '" + std::string(name) +
                                                 "'; choose hamming, levenshtein, osa or damerau");
  }
  return static_cast<Metric>(found - kMetricNames.begin());
}

bool EditCosts::is_unit() const { return weight_range(*this) == std::pair<Cost, Cost>{1, 1}; }

Cost EditCosts::greatest_weight() const { return weight_range(*this).second; }

Cost EditCosts::most_edits(Cost budget) const { return budget / weight_range(*this).first; }

Cost EditCosts::most_drift(Cost budget) const {
  return metric == Metric::kHamming ? 0 : budget / std::min(weights.insertion, weights.deletion);
}

void EditCosts::validate() const {
  const auto [least, greatest] = weight_range(*this);
  if (least == 0 || greatest > kMaxWeight) {
    throw Error(ErrorCode::kInvalidArgument,
                "the weight of an edit must be above 0 and at most " + std::to_string(kMaxWeight));
  }
  // Otherwise it can pay to swap one letter many times, and Lowrance and Wagner's recurrence misses
  // that.
  if (metric == Metric::kDamerau &&
      2 * weights.transposition < weights.insertion + weights.deletion) {
    throw Error(
        ErrorCode::kInvalidArgument,
        "the damerau metric needs two transpositions to cost at least an insertion and a deletion; "
        "raise that weight, or use osa");
  }
}

}  // namespace emend
