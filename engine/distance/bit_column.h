// Sixty-four cells of a column of the edit matrix, held as differences between neighbours and
// advanced in about twenty operations: Myers (1999), in the form and with the swaps of Hyyrö
// (2003).
#pragma once

#include <cstdint>

namespace emend {

// What passes from one block of a column to the block below it. Each field is 0 or 1.
struct ColumnCarry {
  uint64_t rise = 0;  // The cell above the block is one more than its left neighbour.
  uint64_t fall = 0;  // It is one less.
  uint64_t swap = 0;  // A swap may end in the block's first row.
};

// The top row counts up when whole strings are compared, and stays 0 when a match may start
// anywhere.
inline constexpr ColumnCarry kAnchoredTop{.rise = 1};
inline constexpr ColumnCarry kFreeTop{};

template <bool kSwaps>
class BitColumn {
 public:
  // Moves one column right. `matches` has the rows whose letter is the text's.
  void advance(uint64_t matches, ColumnCarry& carry) {
    const uint64_t sources = matches | carry.fall;
    uint64_t level = (((sources & rises_) + rises_) ^ rises_) | sources | falls_;
    if constexpr (kSwaps) {
      const uint64_t swap_starts = ~level_diagonals_ & matches;
      level |= ((swap_starts << 1) | carry.swap) & previous_matches_;
      carry.swap = swap_starts >> 63;
      previous_matches_ = matches;
    }
    const uint64_t rises_across = falls_ | ~(level | rises_);
    const uint64_t falls_across = level & rises_;
    const uint64_t rises_above = (rises_across << 1) | carry.rise;
    const uint64_t falls_above = (falls_across << 1) | carry.fall;
    carry.rise = rises_across >> 63;
    carry.fall = falls_across >> 63;
    rises_ = falls_above | ~(level | rises_above);
    falls_ = rises_above & level;
    level_diagonals_ = level;
  }

  // By how much the cell in `row` exceeds its upper left neighbour: 0 or 1.
  uint64_t diagonal_step(uint64_t row) const { return (~level_diagonals_ >> row) & 1U; }

  // The rows whose cell is one more, or one less, than the cell above it.
  uint64_t rises() const { return rises_; }
  uint64_t falls() const { return falls_; }

 private:
  uint64_t rises_ = ~uint64_t{0};
  uint64_t falls_ = 0;
  uint64_t level_diagonals_ = ~uint64_t{0};
  uint64_t previous_matches_ = 0;
};

}  // namespace emend
