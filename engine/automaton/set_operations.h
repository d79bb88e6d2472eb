// Operations on languages in one StateStore, whose results are therefore minimal. None lists the
// words: each visits a state, or a pair of states, once. The union is in state_union.h.
#pragma once

#include <functional>

#include "automaton/state_store.h"
#include "automaton/state_union.h"

namespace emend {

// An operation that would take the store past this many states throws an Error.
inline constexpr size_t kMaxCombinedStates = 10'000'000;

using ValueChange = std::function<uint32_t(uint32_t)>;

// Gives each word the value `change(value)`, and drops those for which that is 0. The result is
// made in `target`, which may be `source`.
StateStore::Id change_values(const StateStore& source, StateStore::Id root,
                             const ValueChange& change, StateStore& target);

// `merge` gives a word's value from those that it has on both sides.
StateStore::Id intersect(StateStore& store, StateStore::Id left, StateStore::Id right,
                         const StateUnion::Merge& merge);

StateStore::Id subtract(StateStore& store, StateStore::Id left, StateStore::Id right);

// Every word of `left` followed by every word of `right`. `merge` joins the values of the two
// parts, and those of different ways to make one word. Throws an Error if a word would be longer
// than kMaxWordLength.
StateStore::Id concatenate(StateStore& store, StateStore::Id left, StateStore::Id right,
                           const StateUnion::Merge& merge);

}  // namespace emend
