#include "distance/alignment.h"

#include <algorithm>
#include <vector>

#include "distance/distance.h"
#include "distance/edit_columns.h"
#include "support/error.h"

namespace emend {
namespace {

// Walks from the last cell of a filled matrix back to the first, by steps that explain each cell's
// cost.
class Traceback {
 public:
  Traceback(std::u32string_view from, std::u32string_view to, const EditCosts& costs, Cost total)
      : from_(from), to_(to), costs_(costs), row_(from.size()), column_(to.size()) {
    EditColumns columns(from, costs, EditColumns::Start::kFixed, total);
    if (columns.height() > kMaxAlignmentCells / (to.size() + 1)) {
      throw Error(ErrorCode::kLimitExceeded,
                  "these strings are too long and too different to align: the limit is " +
                      std::to_string(kMaxAlignmentCells) + " cells of the edit matrix");
    }
    matrix_.push_back(columns.column());
    for (const char32_t letter : to) {
      columns.advance(letter);
      matrix_.push_back(columns.column());
    }
  }

  std::string run() {
    while (row_ > 0 || column_ > 0) {
      step_back();
    }
    std::ranges::reverse(steps_);
    return std::move(steps_);
  }

 private:
  void step_back() {
    const Weights& weights = costs_.weights;
    const bool same = row_ > 0 && column_ > 0 && letters_match(from_[row_ - 1], to_[column_ - 1]);
    if (same && undo(1, 1, 0)) {
      steps_ += Alignment::kKeep;
    } else if (has_swaps(costs_.metric) && undo_swap()) {
      steps_ += Alignment::kSwap;
    } else if (undo(1, 1, weights.substitution)) {
      steps_ += Alignment::kSubstitute;
    } else if (undo(1, 0, weights.deletion)) {
      steps_ += Alignment::kDelete;
    } else {
      --column_;
      steps_ += Alignment::kInsert;
    }
  }

  // Moves up and left if the cell there, plus `price`, gives this one.
  bool undo(size_t rows, size_t columns, Cost price) {
    if (rows > row_ || columns > column_ ||
        matrix_[column_ - columns].at(row_ - rows) + price != matrix_[column_].at(row_)) {
      return false;
    }
    row_ -= rows;
    column_ -= columns;
    return true;
  }

  // Writes all of a swap but its first column.
  bool undo_swap() {
    if (row_ < 2 || column_ < 2) {
      return false;
    }
    size_t deleted = 0;
    while (deleted + 2 <= row_ && !letters_match(from_[row_ - 2 - deleted], to_[column_ - 1])) {
      ++deleted;
    }
    size_t inserted = 0;
    while (inserted + 2 <= column_ &&
           !letters_match(from_[row_ - 1], to_[column_ - 2 - inserted])) {
      ++inserted;
    }
    const Weights& weights = costs_.weights;
    const Cost price =
        weights.transposition + deleted * weights.deletion + inserted * weights.insertion;
    if ((costs_.metric == Metric::kOsa && deleted + inserted > 0) ||
        !undo(deleted + 2, inserted + 2, price)) {
      return false;
    }
    steps_ += Alignment::kSwap;
    steps_.append(inserted, Alignment::kInsert).append(deleted, Alignment::kDelete);
    return true;
  }

  std::u32string_view from_;
  std::u32string_view to_;
  EditCosts costs_;
  size_t row_;
  size_t column_;
  std::vector<CostColumn> matrix_;
  std::string steps_;
};

}  // namespace

std::optional<Alignment> align(std::u32string_view from, std::u32string_view to,
                               const EditCosts& costs) {
  const std::optional<Cost> total = weighted_distance(from, to, costs);
  if (!total) {
    return std::nullopt;
  }
  return Alignment{*total, Traceback(from, to, costs, *total).run()};
}

}  // namespace emend
