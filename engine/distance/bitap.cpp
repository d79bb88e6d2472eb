#include "distance/bitap.h"

#include <algorithm>

namespace emend {

BitapAutomaton::BitapAutomaton(std::u32string_view pattern, Metric metric, Cost limit)
    : masks_(pattern.substr(0, limit > kMostEdits ? 0 : kLongestPattern)),
      metric_(metric),
      edits_(limit > kMostEdits ? 0 : limit),
      final_bit_(uint64_t{1} << masks_.length()),
      live_bits_(final_bit_ | (final_bit_ - 1)),
      open_end_(limit > kMostEdits || pattern.size() > kLongestPattern ? final_bit_ : 0) {
  const Cost drift = EditCosts{.metric = metric}.most_drift(std::min(limit, kNoLimit));
  shortest_ = pattern.size() - std::min<Cost>(pattern.size(), drift);
  longest_ = pattern.size() + drift;
}

BitapAutomaton::State BitapAutomaton::start() const {
  State state{};
  for (size_t edits = 0; edits <= edits_; ++edits) {
    const size_t deleted = metric_ == Metric::kHamming ? 0 : edits;
    state.reached[edits] = ((uint64_t{2} << deleted) - 1) & live_bits_;
  }
  return state;
}

}  // namespace emend
