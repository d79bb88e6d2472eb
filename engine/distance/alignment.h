#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "distance/metric.h"

namespace emend {

inline constexpr size_t kMaxAlignmentCells = size_t{1} << 26;

// One cheapest way to turn one string into another.
struct Alignment {
  // The steps, each a column of the two strings set one above the other.
  static constexpr char kKeep = '=';
  static constexpr char kSubstitute = 'X';
  static constexpr char kInsert = 'I';  // A letter that only the second string has.
  static constexpr char kDelete = 'D';
  // These come in pairs, with only insertions and deletions between them.
  static constexpr char kSwap = 'T';

  Cost cost = 0;
  std::string steps;
};

// Nothing where weighted_distance() gives nothing. Throws an Error if the part of the matrix that
// must be kept, about length times distance, passes kMaxAlignmentCells.
std::optional<Alignment> align(std::u32string_view from, std::u32string_view to,
                               const EditCosts& costs);

}  // namespace emend
