#pragma once

#include <string>
#include <vector>

#include "automaton/dfa.h"
#include "dictionary/word_flags.h"
#include "suggest/cost.h"
#include "suggest/trie_node.h"

namespace emend::ranking {

// A dictionary's automaton seen as a trie, unfolded only as far as a search goes. Paths that share
// a state become nodes of their own, so a node names one prefix. Nothing is known of probabilities:
// every node has the same bound.
class AutomatonTrie {
 public:
  static constexpr bool kIsSorted = false;

  AutomatonTrie(const Dfa& words, const Letters& letters, Cost bound);

  // Forgets all but the root.
  void clear();
  size_t size() const { return nodes_.size(); }

  const TrieNode& node(NodeIndex index) const { return nodes_[index].summary; }
  Dfa::State state(NodeIndex index) const { return nodes_[index].state; }
  char32_t code_point(NodeIndex index) const { return words_.code_point_of(nodes_[index].symbol); }
  Dfa::Symbol symbol(NodeIndex index) const { return nodes_[index].symbol; }
  bool is_word(NodeIndex index) const { return is_suggestible(words_.value(state(index))); }
  std::string text(NodeIndex index) const;

  template <typename Visit>
  void for_each_child(NodeIndex parent, Visit&& visit) {
    if (nodes_[parent].first_child == kRoot) unfold(parent);
    const NodeIndex end = nodes_[parent].children_end;
    for (NodeIndex index = nodes_[parent].first_child; index < end; ++index) {
      // A copy, because the visit may unfold more and move the nodes.
      const TrieNode child = nodes_[index].summary;
      if (!visit(index, child)) return;
    }
  }

 private:
  struct Node {
    TrieNode summary;
    Dfa::State state = Dfa::kDead;
    Dfa::Symbol symbol = 0;
    NodeIndex parent = kRoot;
    NodeIndex first_child = kRoot;
    NodeIndex children_end = kRoot;
  };
  struct SymbolTraits {
    Letter letter;
    LetterSet set;
  };

  void unfold(NodeIndex parent);
  void add(NodeIndex parent, Dfa::Symbol symbol, Dfa::State state);

  const Dfa& words_;
  uint8_t bound_;
  std::vector<SymbolTraits> symbols_;
  std::vector<Node> nodes_;
};

}  // namespace emend::ranking
