#include "distance/distance.h"

#include <algorithm>
#include <vector>

#include "distance/bit_column.h"
#include "distance/edit_columns.h"
#include "support/error.h"

namespace emend {
namespace {

// Up to this length, comparing a letter with the whole pattern is cheaper than building a table of
// masks.
constexpr size_t kLongestWithoutTable = 16;
// Where the matrix must be filled cell by cell. So many take some seconds.
constexpr uint64_t kMaxDistanceCells = uint64_t{1} << 30;

// The first band tried on long strings allows this many edits more than their lengths call for.
constexpr Cost kFirstBandEdits = 32;

std::optional<Cost> within(Cost distance, Cost limit) {
  return distance <= limit && distance < kNoLimit ? std::optional(distance) : std::nullopt;
}

Cost length_difference(size_t first, size_t second) {
  return std::max(first, second) - std::min(first, second);
}

std::optional<Cost> count_mismatches(std::u32string_view from, std::u32string_view to, Cost limit) {
  if (from.size() != to.size()) {
    return std::nullopt;
  }
  Cost mismatches = 0;
  for (size_t place = 0; place < from.size() && mismatches <= limit; ++place) {
    mismatches += letters_match(from[place], to[place]) ? 0U : 1U;
  }
  return within(mismatches, limit);
}

// Both kernels follow the diagonal that ends in the matrix's last cell. Costs never fall along a
// diagonal, which makes it the earliest place to see that the limit is passed.
template <bool kSwaps, class MaskOf>
Cost myers_one_block(size_t length, MaskOf mask_of, std::u32string_view text, Cost limit) {
  BitColumn<kSwaps> column;
  Cost distance = length_difference(length, text.size());
  size_t row = length - text.size();  // Wraps around while the diagonal is above the matrix.
  for (const char32_t letter : text) {
    ColumnCarry carry = kAnchoredTop;
    column.advance(mask_of(letter), carry);
    distance += row < length ? column.diagonal_step(row) : 0;
    ++row;
    if (distance > limit) {
      break;
    }
  }
  return distance;
}

struct BandResult {
  Cost distance;
  size_t letters_read;
};

// Computes only the blocks that a path of at most `limit` edits can touch (Ukkonen, 1985).
template <bool kSwaps>
BandResult myers_in_band(const PatternMasks& masks, std::u32string_view text, Cost limit) {
  const size_t length = masks.length();
  BandResult result{length_difference(length, text.size()), 0};
  const size_t slack = (limit - result.distance) / 2 + 1;  // One more, for swaps along the edge.
  const size_t above = slack + (text.size() > length ? result.distance : 0);
  const size_t below = slack + (text.size() < length ? result.distance : 0);
  std::vector<BitColumn<kSwaps>> blocks(masks.blocks());
  for (size_t& column = result.letters_read; column < text.size() && result.distance <= limit;
       ++column) {
    const auto matches = masks.of(text[column]);
    const size_t last = std::min(column + below, length - 1) / kBlockBits;
    ColumnCarry carry = kAnchoredTop;
    for (size_t block = (column - std::min(column, above)) / kBlockBits; block <= last; ++block) {
      blocks[block].advance(matches[block], carry);
    }
    if (const size_t row = column + length - text.size(); row < length) {
      result.distance += blocks[row / kBlockBits].diagonal_step(row % kBlockBits);
    }
  }
  return result;
}

template <bool kSwaps>
Cost myers(const PatternMasks& masks, std::u32string_view text, Cost limit) {
  if (masks.blocks() == 1) {
    return myers_one_block<kSwaps>(
        masks.length(), [&](char32_t letter) { return masks.of(letter)[0]; }, text, limit);
  }
  limit = std::min<Cost>(limit, std::max(masks.length(), text.size()));
  const Cost least = length_difference(masks.length(), text.size());
  for (Cost band = std::min(limit, least + kFirstBandEdits);;) {
    const BandResult result = myers_in_band<kSwaps>(masks, text, band);
    if (result.distance <= band || band == limit) {
      return result.distance;
    }
    // The rate at which edits piled up foretells the distance, and saves most of the rounds of
    // plain doubling.
    const Cost foretold = least + (band - least) * text.size() / result.letters_read;
    band = std::min(limit, std::clamp(foretold + foretold / 4, 2 * band, 16 * band));
  }
}

template <bool kSwaps>
Cost myers_without_table(std::u32string_view pattern, std::u32string_view text, Cost limit) {
  const auto mask_of = [pattern](char32_t letter) {
    uint64_t mask = 0;
    for (size_t place = pattern.size(); place-- > 0;) {
      mask = 2 * mask + (letters_match(pattern[place], letter) ? 1U : 0U);
    }
    return mask;
  };
  return myers_one_block<kSwaps>(pattern.size(), mask_of, text, limit);
}

std::optional<Cost> fill_matrix(std::u32string_view from, std::u32string_view to,
                                const EditCosts& costs, Cost limit) {
  EditColumns columns(from, costs, EditColumns::Start::kFixed, limit);
  if (uint64_t{columns.height()} * to.size() > kMaxDistanceCells) {
    throw Error(ErrorCode::kLimitExceeded,
                "these strings are too long and too different for this metric: the limit is " +
                    std::to_string(kMaxDistanceCells) + " cells of the edit matrix");
  }
  for (const char32_t letter : to) {
    columns.advance(letter);
  }
  return within(columns.cost(), limit);
}

// Runs `kernel(with swaps, limit)` as the metric needs. A swap across a gap costs at least 2, and
// one edit more as an OSA script. So OSA is exact up to 2 and at most half as large again beyond,
// which bounds the slow matrix.
template <class Kernel>
std::optional<Cost> count_edits(std::u32string_view from, std::u32string_view to, Metric metric,
                                Cost limit, Kernel kernel) {
  limit = std::min(limit, kNoLimit);
  if (metric == Metric::kHamming) {
    return count_mismatches(from, to, limit);
  }
  if (length_difference(from.size(), to.size()) > limit) {
    return std::nullopt;
  }
  if (metric != Metric::kDamerau) {
    return within(kernel(metric == Metric::kOsa, limit), limit);
  }
  const Cost restricted = kernel(true, limit + limit / 2);
  if (restricted <= 2 || restricted > limit + limit / 2) {
    return within(restricted, limit);
  }
  return fill_matrix(from, to, {.metric = metric}, std::min(limit, restricted));
}

void drop_common_ends(std::u32string_view& first, std::u32string_view& second) {
  while (!first.empty() && !second.empty() && first.front() == second.front()) {
    first.remove_prefix(1);
    second.remove_prefix(1);
  }
  while (!first.empty() && !second.empty() && first.back() == second.back()) {
    first.remove_suffix(1);
    second.remove_suffix(1);
  }
}

}  // namespace

std::optional<Cost> edit_distance(std::u32string_view from, std::u32string_view to, Metric metric,
                                  Cost limit) {
  drop_common_ends(from, to);
  return count_edits(from, to, metric, limit, [&](bool swaps, Cost bound) {
    if (from.size() <= kLongestWithoutTable) {
      return swaps ? myers_without_table<true>(from, to, bound)
                   : myers_without_table<false>(from, to, bound);
    }
    const PatternMasks masks(from);
    return swaps ? myers<true>(masks, to, bound) : myers<false>(masks, to, bound);
  });
}

std::optional<Cost> weighted_distance(std::u32string_view from, std::u32string_view to,
                                      const EditCosts& costs, Cost limit) {
  const std::optional<Cost> edits = edit_distance(from, to, costs.metric, costs.most_edits(limit));
  if (!edits || costs.is_unit()) {
    return edits;
  }
  // The shortest script costs no more than this, so the band need not be wider.
  return fill_matrix(from, to, costs, std::min(limit, *edits * costs.greatest_weight()));
}

std::optional<Cost> PreparedPattern::distance_to(std::u32string_view word, Cost limit) const {
  return count_edits(pattern_, word, metric_, limit, [&](bool swaps, Cost bound) {
    return swaps ? myers<true>(masks_, word, bound) : myers<false>(masks_, word, bound);
  });
}

}  // namespace emend
