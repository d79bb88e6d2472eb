#include "match/correct/word_lattice.h"

#include <algorithm>

#include "match/correct/correction_costs.h"

namespace emend::matching {
namespace {

constexpr double kUnreachable = 1e9;
constexpr size_t kBeamWidth = 16;
constexpr double kBeamSpread = 24;
// Paths that end in the same two words can no longer overtake each other. A few are kept all the
// same, since the runners-up give the confidence.
constexpr ptrdiff_t kPathsWithOneEnding = 4;

struct Step {
  double cost = 0;
  const LatticeWord* word = nullptr;
  const Step* previous = nullptr;
  ranking::Token second_last = ranking::kUnknownToken;
  ranking::Token last = ranking::kUnknownToken;
};

void narrow_beam(std::vector<Step>& steps) {
  std::ranges::stable_sort(steps, {}, &Step::cost);
  std::vector<Step> kept;
  for (const Step& step : steps) {
    if (kept.size() == kBeamWidth || step.cost > steps[0].cost + kBeamSpread) break;
    const auto ends_alike = [&](const Step& other) {
      return other.last == step.last && other.second_last == step.second_last;
    };
    if (std::ranges::count_if(kept, ends_alike) < kPathsWithOneEnding) kept.push_back(step);
  }
  steps = std::move(kept);
}

}  // namespace

void WordLattice::add(LatticeWord word) {
  std::vector<LatticeWord>& words = starting_at_[word.begin];
  const auto same = std::ranges::find_if(words, [&](const LatticeWord& other) {
    return other.end == word.end && other.correction == word.correction;
  });
  if (same == words.end()) return words.push_back(std::move(word));
  if (word.cost < same->cost) *same = std::move(word);
}

std::vector<double> WordLattice::costs_from_start() const {
  std::vector<double> costs(starting_at_.size() + 1, kUnreachable);
  costs.front() = 0;
  for (const std::vector<LatticeWord>& words : starting_at_) {
    for (const LatticeWord& word : words) {
      costs[word.end] = std::min(costs[word.end], costs[word.begin] + word.cost);
    }
  }
  return costs;
}

std::vector<double> WordLattice::costs_to_end() const {
  std::vector<double> costs(starting_at_.size() + 1, kUnreachable);
  costs.back() = 0;
  for (size_t begin = starting_at_.size(); begin-- > 0;) {
    for (const LatticeWord& word : starting_at_[begin]) {
      costs[begin] = std::min(costs[begin], costs[word.end] + word.cost);
    }
  }
  return costs;
}

std::vector<LatticePath> WordLattice::best_paths(const ranking::ContextModel* context) const {
  std::vector<std::vector<Step>> ending_at(starting_at_.size() + 1);
  ending_at[0].emplace_back();
  for (size_t position = 0; position < starting_at_.size(); ++position) {
    narrow_beam(ending_at[position]);
    for (const Step& from : ending_at[position]) {
      for (const LatticeWord& word : starting_at_[position]) {
        const ranking::Cost surprise =
            context != nullptr ? context->surprise(from.second_last, from.last, word.token) : 0;
        const double cost = from.cost + word.cost + kContextShare * ranking::to_nats(surprise);
        ending_at[word.end].push_back({cost, &word, &from, from.last, word.token});
      }
    }
  }
  narrow_beam(ending_at.back());
  std::vector<LatticePath> paths;
  for (const Step& last : ending_at.back()) {
    LatticePath& path = paths.emplace_back(LatticePath{{}, last.cost});
    for (const Step* step = &last; step->word != nullptr; step = step->previous) {
      path.words.push_back(step->word);
    }
    std::ranges::reverse(path.words);
  }
  return paths;
}

}  // namespace emend::matching
