#pragma once

// Builds automata from paths that have whole automata hanging on them.

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "automaton/state_store.h"
#include "automaton/state_union.h"
#include "support/integer_map.h"

namespace emend::hunspell {

using StateId = StateStore::Id;

// The union of any number of states at once, which leaves no half-way results in the store. Values
// are merged by bitwise or.
class WideUnion {
 public:
  explicit WideUnion(StateStore& store) : store_(store), pairs_(store) {}

  StateStore& store() { return store_; }
  StateId unite(StateId left, StateId right) { return pairs_.unite(left, right); }
  // Reorders `states`.
  StateId unite(std::span<StateId> states);

 private:
  StateId merge(std::span<const StateId> states);

  StateStore& store_;
  StateUnion pairs_;
  IntegerMap<uint32_t> known_;    // From a hash to a place in `records_`.
  std::vector<StateId> records_;  // Each: the result, the number of states, the states.
};

// Paths must come in order. Only the states along the last one are open, and an automaton can be
// hung at any depth of it, which is where a suffix that strips letters belongs.
class PathBuilder {
 public:
  explicit PathBuilder(WideUnion& unions) : unions_(unions), open_(1) {}

  void move_to(std::u32string_view path);
  void hang(size_t depth, StateId tail) { open_[depth].tails.push_back(tail); }
  StateId finish();

 private:
  struct OpenState {
    std::vector<StateStore::Arc> arcs;
    std::vector<StateId> tails;
  };

  StateId close(OpenState& state);

  WideUnion& unions_;
  std::u32string path_;
  std::vector<OpenState> open_;
  std::vector<StateStore::Arc> merged_;
};

// The words that begin with `path` and go on as `tail`.
struct Branch {
  std::u32string path;
  StateId tail;
};

// Reorders `branches`.
StateId unite_branches(std::span<Branch> branches, WideUnion& unions);

}  // namespace emend::hunspell
