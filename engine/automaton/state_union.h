#pragma once

#include <functional>
#include <vector>

#include "automaton/state_store.h"
#include "support/integer_map.h"

namespace emend {

// The union of states in one store. Results are remembered, so each pair costs its work once.
class StateUnion {
 public:
  // Gives the value of a word that both sides accept with different values. The order of its
  // arguments must not matter.
  using Merge = std::function<uint32_t(uint32_t, uint32_t)>;

  explicit StateUnion(StateStore& store, Merge merge = std::bit_or<>())
      : store_(store), merge_(std::move(merge)) {}

  StateStore::Id unite(StateStore::Id left, StateStore::Id right);

 private:
  StateStore& store_;
  Merge merge_;
  IntegerMap<StateStore::Id> known_;
  std::vector<StateStore::Arc> pending_arcs_;  // A stack, shared by the levels of recursion.
};

}  // namespace emend
