// Edit distances between strings of code points. Each function takes a limit, stops as soon as the
// distance is known to pass it, and then returns nothing. So does Hamming's metric for strings of
// different lengths.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "distance/metric.h"
#include "distance/pattern_masks.h"

namespace emend {

// Counts edits, in O(n * d / 64) for a distance d. Metric::kDamerau takes O(n * d) once d is
// above 2.
std::optional<Cost> edit_distance(std::u32string_view from, std::u32string_view to, Metric metric,
                                  Cost limit = kNoLimit);

// The least total weight of edits that turn `from` into `to`. The costs must have passed
// validate().
std::optional<Cost> weighted_distance(std::u32string_view from, std::u32string_view to,
                                      const EditCosts& costs, Cost limit = kNoLimit);

// A pattern prepared once and compared with many words. Safe to share between threads.
class PreparedPattern {
 public:
  PreparedPattern(std::u32string_view pattern, Metric metric)
      : pattern_(pattern), masks_(pattern), metric_(metric) {}

  std::optional<Cost> distance_to(std::u32string_view word, Cost limit = kNoLimit) const;

 private:
  std::u32string pattern_;
  PatternMasks masks_;
  Metric metric_;
};

}  // namespace emend
