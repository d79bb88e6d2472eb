#include "distance/edit_columns.h"

#include <algorithm>

namespace emend {

EditColumns::EditColumns(std::u32string_view pattern, const EditCosts& costs, Start start,
                         Cost limit)
    : pattern_(pattern),
      costs_(costs),
      start_(start),
      drift_(start == Start::kFixed ? costs.most_drift(std::min(limit, kNoLimit)) : kNoLimit) {
  if (costs_.metric == Metric::kHamming) {
    costs_.weights.insertion = costs_.weights.deletion = kNoLimit;
  }
  if (costs_.metric == Metric::kDamerau) {
    alphabet_.add(pattern_);
    last_seen_.resize(alphabet_.rows());
  }
  restart();
}

size_t EditColumns::height() const { return std::min<Cost>(pattern_.size(), 2 * drift_) + 1; }

void EditColumns::restart() {
  position_ = 0;
  for (LastSeen& seen : last_seen_) {
    seen.position = 0;
  }
  open_column();
  Cost cost = 0;
  for (Cost& cell : columns_[0].cells) {
    cell = cost;
    cost = std::min(cost + costs_.weights.deletion, kNoLimit);
  }
}

void EditColumns::open_column() {
  std::swap(columns_[2], columns_[1]);
  std::swap(columns_[1], columns_[0]);
  const size_t end_row = std::min<Cost>(pattern_.size(), position_ + drift_) + 1;
  columns_[0].first_row = position_ - std::min<Cost>(position_, drift_);
  columns_[0].cells.resize(end_row - std::min(end_row, columns_[0].first_row));
}

Cost EditColumns::top_cost() const {
  return start_ == Start::kFree ? 0 : position_ * costs_.weights.insertion;
}

// `matching_row` is the last row above `row` that has the letter just read.
Cost EditColumns::swap_cost(size_t row, size_t matching_row) const {
  const Weights& weights = costs_.weights;
  if (costs_.metric == Metric::kOsa) {
    const bool swapped = matching_row + 1 == row && position_ > 1 &&
                         letters_match(pattern_[row - 1], previous_letter_);
    return swapped ? columns_[2].at(row - 2) + weights.transposition : kNoLimit;
  }
  const LastSeen& seen = last_seen_[alphabet_.number_of(pattern_[row - 1])];
  if (seen.position == 0) {
    return kNoLimit;
  }
  return seen.before.at(matching_row - 1) + (row - matching_row - 1) * weights.deletion +
         weights.transposition + (position_ - seen.position - 1) * weights.insertion;
}

void EditColumns::remember(char32_t letter) {
  for (const char32_t pattern_letter : {letter, kAnyLetter}) {
    if (const size_t number = alphabet_.number_of(pattern_letter); number != Alphabet::kOther) {
      last_seen_[number].position = position_;
      last_seen_[number].before = columns_[1];
    }
  }
}

void EditColumns::advance(char32_t letter) {
  ++position_;
  open_column();
  const Weights& weights = costs_.weights;
  const CostColumn& left = columns_[1];
  size_t row = columns_[0].first_row;
  // A swap along the band's upper edge begins one row above the band.
  size_t matching_row =
      row > 1 && row <= pattern_.size() && letters_match(pattern_[row - 2], letter) ? row - 1 : 0;
  Cost above = kNoLimit;
  for (Cost& cell : columns_[0].cells) {
    if (row == 0) {
      cell = top_cost();
    } else {
      const bool same = letters_match(pattern_[row - 1], letter);
      cell = std::min({left.at(row - 1) + (same ? 0 : weights.substitution),
                       left.at(row) + weights.insertion, above + weights.deletion, kNoLimit});
      if (matching_row != 0 && has_swaps(costs_.metric)) {
        cell = std::min(cell, swap_cost(row, matching_row));
      }
      matching_row = same ? row : matching_row;
    }
    above = cell;
    ++row;
  }
  previous_letter_ = letter;
  if (costs_.metric == Metric::kDamerau) {
    remember(letter);
  }
}

}  // namespace emend
