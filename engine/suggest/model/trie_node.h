#pragma once

#include <cstdint>

#include "suggest/model/letters.h"

namespace emend::ranking {

using NodeIndex = uint32_t;
inline constexpr NodeIndex kRoot = 0;

// A prefix of some words, with what a search needs to judge it without looking further.
// Siblings are adjacent. A stored trie is an array of these.
struct TrieNode {
  static constexpr unsigned kChildBits = 21;
  static constexpr unsigned kWordBits = 19;

  uint64_t first_child : kChildBits = 0;  // 0 for none.
  uint64_t word : kWordBits = 0;          // Its own if `next` holds kWordEnd, else the best below.
  uint64_t letter : 15 = 0;
  uint64_t is_last_sibling : 1 = 0;
  uint64_t bound : 8 = 0;  // The cost of the most probable word at or below this node.
  LetterSet next = 0;      // The children's letters.
  LetterSet below = 0;     // Every letter below this node.
};
static_assert(sizeof(TrieNode) == 16);

}  // namespace emend::ranking
