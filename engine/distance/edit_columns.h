// The edit matrix for any metric and weights, a column at a time: Wagner and Fischer (1974), with
// the unrestricted swaps of Lowrance and Wagner (1975) and the free start of Sellers (1980). A
// column takes time in proportion to the pattern's length, or to the limit where the start is
// fixed.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "distance/alphabet.h"
#include "distance/metric.h"

namespace emend {

// The cells of one column that were computed. All others are above the limit.
struct CostColumn {
  size_t first_row = 0;
  std::vector<Cost> cells;

  Cost at(size_t row) const {
    return row - first_row < cells.size() ? cells[row - first_row] : kNoLimit;
  }
};

class EditColumns {
 public:
  enum class Start : uint8_t {
    kFixed,  // The pattern is compared with all the text read.
    kFree,   // It is compared with the best suffix of that text.
  };

  // Costs up to `limit` are exact; the others are only known to be above it.
  EditColumns(std::u32string_view pattern, const EditCosts& costs, Start start,
              Cost limit = kNoLimit);

  // Forgets the text read.
  void restart();
  void advance(char32_t letter);

  // Row i has the cost of the pattern's first i letters.
  const CostColumn& column() const { return columns_[0]; }
  Cost cost() const { return column().at(pattern_.size()); }

  // The most cells that a column holds.
  size_t height() const;

 private:
  // Where a letter was last read, and the column before it: a swap that ends with that letter
  // starts there.
  struct LastSeen {
    size_t position = 0;  // From 1; 0 if never.
    CostColumn before;
  };

  void open_column();
  Cost top_cost() const;
  Cost swap_cost(size_t row, size_t matching_row) const;
  void remember(char32_t letter);

  std::u32string pattern_;
  EditCosts costs_;
  Start start_;
  Cost drift_;  // No path within the limit strays further from the main diagonal.
  size_t position_ = 0;
  char32_t previous_letter_ = 0;
  std::array<CostColumn, 3> columns_;  // The newest first.
  Alphabet alphabet_;
  std::vector<LastSeen> last_seen_;  // By letter number, for Metric::kDamerau alone.
};

}  // namespace emend
