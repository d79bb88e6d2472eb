// The bitap automaton of Wu and Manber (1992), anchored at both ends: it reads a word a letter at a
// time and tells as early as it can that the word is not within k edits of a pattern. A step takes
// O(k) operations.
//
// It never discards a word that is near. It is exact but for unrestricted swaps, patterns above
// kLongestPattern letters and limits above kMostEdits, where it lets more through; so survivors
// need the exact distance.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "distance/metric.h"
#include "distance/pattern_masks.h"

namespace emend {

class BitapAutomaton {
 public:
  static constexpr size_t kLongestPattern = 63;
  static constexpr size_t kMostEdits = 15;

  struct State {
    // Bit i of reached[d]: the letters read are within d edits of the pattern's first i.
    std::array<uint64_t, kMostEdits + 1> reached;
    // Bit i of swapping[d]: the pattern's i-th letter came early, and the swap is paid for among
    // the d edits.
    std::array<uint64_t, kMostEdits + 1> swapping;
    size_t letters_read;
  };

  BitapAutomaton(std::u32string_view pattern, Metric metric, Cost limit);

  State start() const;

  void step(const State& from, char32_t letter, State& to) const {
    const uint64_t matches = masks_.of(letter)[0] << 1;
    to.letters_read = from.letters_read + 1;
    to.reached[0] = ((from.reached[0] << 1) & matches) | (from.reached[0] & open_end_);
    uint64_t swap_ends = matches << 1;
    for (size_t edits = 1; edits <= edits_; ++edits) {
      const uint64_t cheaper = from.reached[edits - 1];
      uint64_t reached = ((from.reached[edits] << 1) & matches) | (cheaper << 1) |
                         (from.reached[edits] & open_end_);
      if (metric_ != Metric::kHamming) {
        reached |= cheaper | (to.reached[edits - 1] << 1);
      }
      if (has_swaps(metric_)) {
        reached |= from.swapping[edits] & swap_ends;
        to.swapping[edits] = (cheaper << 2) & matches;
      }
      if (metric_ == Metric::kDamerau) {
        // Each further edit widens the gap in the word, or the one in the pattern.
        to.swapping[edits] |= edits > 1 ? from.swapping[edits - 1] : 0;
        swap_ends |= swap_ends << 1;
      }
      to.reached[edits] = reached & live_bits_;
    }
  }

  bool accepts(const State& state) const {
    return state.letters_read >= shortest_ && (state.reached[edits_] & final_bit_) != 0;
  }
  bool can_accept(const State& state) const {
    return state.reached[edits_] != 0 && state.letters_read <= longest_;
  }

 private:
  PatternMasks masks_;  // Of as much of the pattern as is followed.
  Metric metric_;
  size_t edits_;
  uint64_t final_bit_;
  uint64_t live_bits_;
  // The final bit if only a prefix of the pattern is followed: anything may come after.
  uint64_t open_end_;
  Cost shortest_;
  Cost longest_;
};

}  // namespace emend
