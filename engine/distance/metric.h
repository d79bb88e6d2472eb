// What counts as an edit, and what each edit costs.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace emend {

enum class Metric : uint8_t {
  kHamming,      // Substitutions only, so the lengths must be equal.
  kLevenshtein,  // Also insertions and deletions.
  kOsa,          // Also swaps of neighbours, which are not edited again.
  kDamerau,      // Also swaps with letters inserted or deleted between them.
};

inline constexpr std::array<std::string_view, 4> kMetricNames = {"hamming", "levenshtein", "osa",
                                                                 "damerau"};

std::string_view metric_name(Metric metric);

// Throws an Error that lists the metrics if `name` is none of them.
Metric parse_metric(std::string_view name);

constexpr bool has_swaps(Metric metric) {
  return metric == Metric::kOsa || metric == Metric::kDamerau;
}

using Cost = uint64_t;

// Above every real cost, and small enough that adding to it cannot overflow.
inline constexpr Cost kNoLimit = Cost{1} << 62;
inline constexpr Cost kMaxWeight = 1'000'000'000;

// Stands in a pattern for any one letter. It is no code point, so no text holds it.
inline constexpr char32_t kAnyLetter = 0x110000;

constexpr bool letters_match(char32_t pattern_letter, char32_t text_letter) {
  return pattern_letter == text_letter || pattern_letter == kAnyLetter;
}

// The prices of the edits that turn a pattern into a text: an insertion is a letter that only the
// text has.
struct Weights {
  Cost insertion = 1;
  Cost deletion = 1;
  Cost substitution = 1;
  Cost transposition = 1;

  bool operator==(const Weights&) const = default;
};

struct EditCosts {
  Metric metric = Metric::kLevenshtein;
  Weights weights{};

  // Whether every edit that the metric allows costs 1.
  bool is_unit() const;

  Cost greatest_weight() const;

  // The most edits that `budget` pays for.
  Cost most_edits(Cost budget) const;

  // The greatest difference in length that `budget` pays for.
  Cost most_drift(Cost budget) const;

  // Throws an Error for weights under which the least cost cannot be computed.
  void validate() const;
};

}  // namespace emend
