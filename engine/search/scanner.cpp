#include "search/scanner.h"

#include <algorithm>
#include <array>

#include "search/algorithms/algorithms.h"
#include "support/error.h"

namespace emend {
namespace {

// What a search may need beyond finding exact strings.
enum Ability : unsigned {
  kWildcards = 1U << 0,
  kMismatches = 1U << 1,
  kEdits = 1U << 2,
  kAdjacentSwaps = 1U << 3,
  kDistantSwaps = 1U << 4,
  kWeightedEdits = 1U << 5,
  kEverything = ~0U,
};

constexpr std::array<std::string_view, 6> kAbilityNames = {
    "a wildcard",  "mismatches (hamming)",         "edits (levenshtein)",
    "swaps (osa)", "unrestricted swaps (damerau)", "weights"};

struct AlgorithmEntry {
  std::string_view name;
  ScannerFactory make;
  unsigned abilities;
};

// In the order of enum Algorithm.
constexpr std::array<AlgorithmEntry, 13> kAlgorithms = {{
    {"auto", make_automatic_scanner, kEverything},
    {"naive", make_naive_scanner, kWildcards | kMismatches},
    {"kmp", make_kmp_scanner, 0},
    {"boyer-moore", make_boyer_moore_scanner, 0},
    {"rabin-karp", make_rabin_karp_scanner, 0},
    {"rabin-karp-bloom", make_rabin_karp_bloom_scanner, 0},
    {"shift-and", make_shift_and_scanner, kWildcards},
    {"shift-or", make_shift_or_scanner, kWildcards},
    {"aho-corasick", make_aho_corasick_scanner, kWildcards},
    {"dfa", make_dfa_scanner, 0},
    {"sellers", make_sellers_scanner, kEverything},
    {"wu-manber", make_wu_manber_scanner, kWildcards | kMismatches | kEdits | kAdjacentSwaps},
    {"myers", make_myers_scanner, kWildcards | kEdits | kAdjacentSwaps},
}};

const AlgorithmEntry& entry_of(Algorithm algorithm) {
  return kAlgorithms.at(static_cast<size_t>(algorithm));
}

unsigned abilities_needed(Patterns patterns, const FindOptions& options) {
  constexpr std::array<unsigned, 4> kByMetric = {kMismatches, kEdits, kAdjacentSwaps,
                                                 kDistantSwaps};
  unsigned needed = std::ranges::any_of(patterns, has_wildcard) ? kWildcards : 0U;
  if (options.most_edits() > 0) {
    needed |= kByMetric.at(static_cast<size_t>(options.costs.metric));
    needed |= options.costs.is_unit() ? 0U : kWeightedEdits;
  }
  return needed;
}

std::string names_of_algorithms_with(unsigned abilities) {
  std::string names;
  for (const AlgorithmEntry& entry : kAlgorithms) {
    if ((abilities & ~entry.abilities) == 0) {
      names.append(names.empty() ? "" : ", ").append(entry.name);
    }
  }
  return names;
}

}  // namespace

std::vector<Algorithm> all_algorithms() {
  std::vector<Algorithm> algorithms(kAlgorithms.size());
  for (size_t index = 0; index < algorithms.size(); ++index)
    algorithms[index] = static_cast<Algorithm>(index);
  return algorithms;
}

std::string_view algorithm_name(Algorithm algorithm) { return entry_of(algorithm).name; }

Algorithm parse_algorithm(std::string_view name) {
  const auto found = std::ranges::find(kAlgorithms, name, &AlgorithmEntry::name);
  if (found == kAlgorithms.end()) {
    throw Error(ErrorCode::kInvalidArgument, "unknown algorithm '" + std::string(name) +
                                                 "'; choose one of " + names_of_algorithms_with(0));
  }
  return static_cast<Algorithm>(found - kAlgorithms.begin());
}

void require_capable_algorithm(Patterns patterns, const FindOptions& options) {
  const AlgorithmEntry& entry = entry_of(options.algorithm);
  const unsigned needed = abilities_needed(patterns, options);
  std::string missing;
  for (size_t bit = 0; bit < kAbilityNames.size(); ++bit) {
    if ((((needed & ~entry.abilities) >> bit) & 1U) != 0) {
      missing.append(missing.empty() ? "" : " or ").append(kAbilityNames.at(bit));
    }
  }
  if (!missing.empty()) {
    throw Error(ErrorCode::kInvalidArgument,
                std::string(entry.name) + " cannot search with " + missing +
                    "; these algorithms can: " + names_of_algorithms_with(needed));
  }
}

std::unique_ptr<Scanner> make_scanner(Patterns patterns, const FindOptions& options) {
  require_capable_algorithm(patterns, options);
  FindOptions plain = options;
  // An exact search is the same under every metric and all weights.
  if (options.most_edits() == 0) {
    plain.costs = {};
    plain.limit = 0;
  }
  return entry_of(options.algorithm).make(patterns, plain);
}

}  // namespace emend
