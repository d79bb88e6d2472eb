#pragma once

#include <algorithm>

#include "suggest/model/edit_table.h"
#include "suggest/model/trie_node.h"

namespace emend::ranking {

// Finds every word of a trie within one edit of what was typed, a swap included. A beam may lose
// a rare word among common prefixes, but no user forgives missing one so near. It is also cheap,
// and gives the beam a ceiling to start with. `Trie` is as for BeamSearch.
template <typename Trie, typename Found>
class SingleEditSearch {
 public:
  // Calls `found(node, edits)`, perhaps twice for one word.
  SingleEditSearch(Trie& trie, const EditTable& table, Found found)
      : trie_(trie), table_(table), found_(found) {}

  void run() { edit_from(kRoot, 0); }

 private:
  // Words that differ only in case are one path each, and a small automaton can have billions.
  static constexpr size_t kMaxSteps = 100'000;

  // The node spells the letters before `position`.
  void edit_from(NodeIndex index, size_t position) {
    if (++steps_ > kMaxSteps) return;
    const bool is_at_end = position == table_.length();
    const EditTable::Position& typed = table_.at(position);
    finish(index, is_at_end ? position : position + 1, is_at_end ? 0 : typed.insertion);
    trie_.for_each_child(index, [&](NodeIndex child, const TrieNode& node) {
      const Letter letter = node.letter;
      if (letter >= table_.letters().size()) return false;
      finish(child, position, table_.omissions(position)[letter]);
      if (is_at_end) return true;
      if (letter == typed.typed) {
        edit_from(child, position + 1);
        return true;
      }
      finish(child, position + 1, table_.substitutions(position)[letter]);
      if (position + 1 < table_.length() && letter == table_.at(position + 1).typed) {
        step(child, position,
             [&](NodeIndex swapped) { finish(swapped, position + 2, swap_cost(position)); });
      }
      return true;
    });
  }

  // Follows the rest as it was typed.
  [[gnu::always_inline]] void finish(NodeIndex index, size_t position, Cost edits) {
    const TrieNode& node = trie_.node(index);
    const EditTable::Position& typed = table_.at(position);
    if (((node.next & typed.next) == 0) | ((typed.rest & ~node.below) != 0)) return;
    finish_viable(index, position, edits);
  }

  [[gnu::noinline]] void finish_viable(NodeIndex index, size_t position, Cost edits) {
    if (++steps_ > kMaxSteps) return;
    if (position < table_.length()) {
      step(index, position, [&](NodeIndex child) { finish(child, position + 1, edits); });
    } else {
      found_(index, edits);
    }
  }

  template <typename Visit>
  void step(NodeIndex index, size_t position, const Visit& visit) {
    trie_.for_each_child(index, [&](NodeIndex child, const TrieNode& node) {
      if (node.letter != table_.at(position).typed) return true;
      visit(child);
      return !Trie::kIsSorted;
    });
  }

  Cost swap_cost(size_t position) const {
    const Letter swapped[] = {table_.at(position + 1).typed, table_.at(position).typed};
    Cost cheapest = kNever;
    for (const Rewrite& rewrite : table_.at(position).rewrites) {
      if (rewrite.typed_length == 2 && rewrite.intended_letters() == LetterView(swapped, 2)) {
        cheapest = std::min<Cost>(cheapest, rewrite.cost);
      }
    }
    return cheapest;
  }

  Trie& trie_;
  const EditTable& table_;
  Found found_;
  size_t steps_ = 0;
};

}  // namespace emend::ranking
