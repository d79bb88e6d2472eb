// What a search is asked to find, how, and what it can report about its own work.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "distance/metric.h"

namespace emend {

enum class Algorithm : uint8_t {
  kAuto,
  kNaive,
  kKmp,
  kBoyerMoore,
  kRabinKarp,
  kRabinKarpBloom,
  kShiftAnd,
  kShiftOr,
  kAhoCorasick,
  kDfa,
  kSellers,
  kWuManber,
  kMyers,
};

std::vector<Algorithm> all_algorithms();
std::string_view algorithm_name(Algorithm algorithm);

// Throws an Error that lists the algorithms if `name` is none of them.
Algorithm parse_algorithm(std::string_view name);

enum class MatchEdges : uint8_t {
  kAnywhere,
  kWords,  // No letter, mark, digit or underscore just before or after the match.
  kLine,   // The match is the whole line.
};

inline constexpr uint64_t kMaxHashModulus = 0xFFFF'FFFF;

struct HashOptions {
  uint64_t base = 1'000'003;
  uint64_t modulus = 4'294'967'291;    // The greatest prime up to kMaxHashModulus.
  double false_positive_rate = 0.001;  // Of the Bloom filter.
};

struct FindOptions {
  EditCosts costs{};
  Cost limit = 0;  // The greatest distance of a match.
  bool ignore_case = false;
  MatchEdges edges = MatchEdges::kAnywhere;
  std::optional<char32_t> wildcard{};  // The letter that, in a pattern, stands for any one.
  bool all_ends = false;  // An occurrence for every end, instead of one for those that overlap.
  Algorithm algorithm = Algorithm::kAuto;
  HashOptions hash{};
  bool keep_statistics = false;

  Cost most_edits() const { return costs.most_edits(limit); }
};

struct SearchStatistics {
  uint64_t lines_scanned = 0;  // Those that the filters, if any, left to the algorithm.
  uint64_t comparisons = 0;    // Of a letter of the text with a letter of a pattern.
  uint64_t steps = 0;          // Updates of an automaton's state, a word of bits or a rolling hash.
  uint64_t hash_collisions = 0;
  uint64_t bloom_false_positives = 0;

  SearchStatistics& operator+=(const SearchStatistics& other) {
    lines_scanned += other.lines_scanned;
    comparisons += other.comparisons;
    steps += other.steps;
    hash_collisions += other.hash_collisions;
    bloom_false_positives += other.bloom_false_positives;
    return *this;
  }
};

}  // namespace emend
