#pragma once

// Between automata under construction and the bytes that Dfa reads.

#include <string>

#include "automaton/dfa.h"
#include "automaton/state_store.h"

namespace emend {

// The bytes depend only on the words and their values, not on how they were put together.
std::string pack_dfa(const StateStore& store, StateStore::Id root);

// Copies `dfa` into `store`, and returns its root there.
StateStore::Id unpack_dfa(const Dfa& dfa, StateStore& store);

}  // namespace emend
