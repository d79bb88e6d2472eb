#include "automaton/set_operations.h"

#include <algorithm>
#include <string>
#include <vector>

#include "automaton/dfa.h"
#include "support/error.h"
#include "support/integer_map.h"

namespace emend {
namespace {

// A copy of `state` with a new value, and each arc led to `follow(arc)` or dropped if that is
// empty.
template <typename Follow>
StateStore::Id rebuild_state(StateStore& store, StateStore::Id state, uint32_t value,
                             const Follow& follow) {
  if (store.size() > kMaxCombinedStates) {
    throw Error(ErrorCode::kLimitExceeded,
                "the result passes the limit of " + std::to_string(kMaxCombinedStates) + " states");
  }
  std::vector<StateStore::Arc> arcs(store.arcs(state).begin(), store.arcs(state).end());
  for (StateStore::Arc& arc : arcs) arc.target = follow(arc);
  std::erase_if(arcs, [](const StateStore::Arc& arc) { return arc.target == StateStore::kEmpty; });
  return value == 0 && arcs.empty() ? StateStore::kEmpty : store.make(value, arcs);
}

// Walks the left language with the right one in step, and gives each word the value `combine(left,
// right)`.
class Product {
 public:
  Product(StateStore& store, StateUnion::Merge combine)
      : store_(store), combine_(std::move(combine)) {}

  StateStore::Id of(StateStore::Id left, StateStore::Id right) {
    const uint64_t key = uint64_t{left} << 32 | right;
    if (const StateStore::Id* known = known_.find(key)) return *known;
    const uint32_t value =
        store_.value(left) == 0 ? 0 : combine_(store_.value(left), store_.value(right));
    const StateStore::Id result = rebuild_state(
        store_, left, value,
        [&](const StateStore::Arc& arc) { return of(arc.target, store_.step(right, arc.label)); });
    return known_[key] = result;
  }

 private:
  StateStore& store_;
  StateUnion::Merge combine_;
  IntegerMap<StateStore::Id> known_;
};

class Concatenation {
 public:
  Concatenation(StateStore& store, StateStore::Id right, const StateUnion::Merge& merge)
      : store_(store), right_(right), merge_(merge), union_(store, merge) {}

  StateStore::Id after(StateStore::Id left) {
    if (const StateStore::Id* known = known_.find(left)) return *known;
    StateStore::Id result = rebuild_state(
        store_, left, 0, [&](const StateStore::Arc& arc) { return after(arc.target); });
    if (store_.value(left) != 0) result = union_.unite(result, right_after(store_.value(left)));
    return known_[left] = result;
  }

 private:
  StateStore::Id right_after(uint32_t left_value) {
    if (const StateStore::Id* known = right_by_value_.find(left_value)) return *known;
    return right_by_value_[left_value] = change_values(
               store_, right_, [&](uint32_t value) { return merge_(left_value, value); }, store_);
  }

  StateStore& store_;
  StateStore::Id right_;
  StateUnion::Merge merge_;
  StateUnion union_;
  IntegerMap<StateStore::Id> known_;
  IntegerMap<StateStore::Id> right_by_value_;
};

// The length of the longest word of each state.
std::vector<uint32_t> longest_words(const StateStore& store) {
  std::vector<uint32_t> lengths(store.size());
  for (StateStore::Id state = 0; state < store.size(); ++state) {
    for (const StateStore::Arc& arc : store.arcs(state))
      lengths[state] = std::max(lengths[state], lengths[arc.target] + 1);
  }
  return lengths;
}

}  // namespace

StateStore::Id change_values(const StateStore& source, StateStore::Id root,
                             const ValueChange& change, StateStore& target) {
  constexpr StateStore::Id kNotYetMade = ~StateStore::Id{0};
  std::vector<StateStore::Id> copies(root + 1, kNotYetMade);
  std::vector<StateStore::Arc> arcs;  // A stack, shared by the levels of recursion.
  const auto copy = [&](const auto& self, StateStore::Id state) -> StateStore::Id {
    if (copies[state] != kNotYetMade) return copies[state];
    const size_t base = arcs.size();
    // By index, since a new state may move the arcs.
    for (size_t index = 0; index < source.arcs(state).size(); ++index) {
      StateStore::Arc arc = source.arcs(state)[index];
      arc.target = self(self, arc.target);
      if (arc.target != StateStore::kEmpty) arcs.push_back(arc);
    }
    const uint32_t value = source.value(state);
    copies[state] = target.make(value != 0 ? change(value) : 0, std::span(arcs).subspan(base));
    arcs.resize(base);
    return copies[state];
  };
  return copy(copy, root);
}

StateStore::Id intersect(StateStore& store, StateStore::Id left, StateStore::Id right,
                         const StateUnion::Merge& merge) {
  return Product(store, [&](uint32_t first,
                            uint32_t second) { return second == 0 ? 0 : merge(first, second); })
      .of(left, right);
}

StateStore::Id subtract(StateStore& store, StateStore::Id left, StateStore::Id right) {
  return Product(store, [](uint32_t first, uint32_t second) { return second == 0 ? first : 0; })
      .of(left, right);
}

StateStore::Id concatenate(StateStore& store, StateStore::Id left, StateStore::Id right,
                           const StateUnion::Merge& merge) {
  if (const auto lengths = longest_words(store); lengths[left] + lengths[right] > kMaxWordLength) {
    throw Error(ErrorCode::kLimitExceeded, "the result would have words above the limit of " +
                                               std::to_string(kMaxWordLength) + " letters");
  }
  return Concatenation(store, right, merge).after(left);
}

}  // namespace emend
