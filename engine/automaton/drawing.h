#pragma once

#include <cstdint>
#include <string>

#include "automaton/state_store.h"

namespace emend {

inline constexpr size_t kMaxDrawnStates = 2000;

enum class DrawingShape : uint8_t { kMinimal, kTrie };

// Graphviz source with states numbered breadth first. Throws an Error past kMaxDrawnStates.
std::string draw_automaton(const StateStore& store, StateStore::Id root, DrawingShape shape);

}  // namespace emend
