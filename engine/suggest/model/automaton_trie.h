#pragma once

#include <string>
#include <vector>

#include "automaton/dfa.h"
#include "dictionary/speller.h"
#include "dictionary/word_flags.h"
#include "suggest/cost.h"
#include "suggest/model/trie_node.h"

namespace emend::ranking {

// A dictionary's automaton seen as a trie, unfolded only as far as a search goes. Paths that share
// a state become nodes of their own, so a node names one prefix. Nothing is known of probabilities:
// every node has the same bound, but for what the joins of a compound add.
class AutomatonTrie {
 public:
  static constexpr bool kIsSorted = false;

  AutomatonTrie(const Dfa& words, const Letters& letters, Cost bound)
      : AutomatonTrie(CompoundParts{&words}, letters, bound) {}
  // The trie of two parts or more. Its words may still break the rules of compounding.
  AutomatonTrie(const CompoundParts& parts, const Letters& letters, Cost bound);

  // Forgets all but the root.
  void clear();
  size_t size() const { return nodes_.size(); }

  const TrieNode& node(NodeIndex index) const { return nodes_[index].summary; }
  Dfa::State state(NodeIndex index) const { return nodes_[index].state; }
  char32_t code_point(NodeIndex index) const { return words_.code_point_of(nodes_[index].symbol); }
  Dfa::Symbol symbol(NodeIndex index) const { return nodes_[index].symbol; }

  // What its joins and short parts add to the prior of a compound.
  Cost compounding_cost(NodeIndex index) const;
  std::string text(NodeIndex index) const;
  // The length of the shortest way from the node to a word. Remembered for each state.
  int letters_to_word(NodeIndex index);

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
    uint8_t joins = 0;
    uint8_t part_length = 0;
  };
  struct SymbolTraits {
    Letter letter;
    LetterSet set;
  };

  void unfold(NodeIndex parent);
  int shortest_from(Dfa::State state, size_t depth);
  Node child_of(NodeIndex parent, const Node& before, Dfa::Symbol symbol, Dfa::State state) const;
  bool can_join(const Node& node) const;

  const Dfa& words_;
  CompoundParts parts_;
  uint8_t bound_;
  std::vector<SymbolTraits> symbols_;
  std::vector<Node> part_starts_;  // The children that a join adds.
  std::vector<Node> nodes_;
  std::vector<uint8_t> shortest_;  // By state: the length plus one. No state lies past the root.
};

}  // namespace emend::ranking
