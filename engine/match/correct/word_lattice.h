#pragma once

// The words that stretches of a phrase may stand for, and the cheapest ways through them. Costs are
// in nats.

#include <string>
#include <vector>

#include "suggest/model/context_model.h"

namespace emend::matching {

struct LatticeWord {
  size_t begin = 0;  // In letters of the phrase.
  size_t end = 0;
  double cost = 0;  // Of the word alone, and of typing it so.
  ranking::Token token = ranking::kUnknownToken;
  std::string correction;  // Empty if the letters stay as typed.
};

struct LatticePath {
  std::vector<const LatticeWord*> words;
  double cost = 0;
};

class WordLattice {
 public:
  explicit WordLattice(size_t letters) : starting_at_(letters) {}

  // Of two that are the same word in the same place, the cheaper stays.
  void add(LatticeWord word);

  // By position, and without context: the least cost of reaching it, and of going on to the end.
  std::vector<double> costs_from_start() const;
  std::vector<double> costs_to_end() const;

  // The few best, the best first. They point into the lattice. `context` may be null.
  std::vector<LatticePath> best_paths(const ranking::ContextModel* context) const;

 private:
  std::vector<std::vector<LatticeWord>> starting_at_;
};

}  // namespace emend::matching
