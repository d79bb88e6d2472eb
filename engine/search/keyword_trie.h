// The machine of Aho and Corasick (1975): a trie of keywords in which each state also links to its
// longest proper suffix that is a state. Built in time near linear in the keywords' total length.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "distance/alphabet.h"

namespace emend {

inline constexpr size_t kMaxSearchDfaBytes = size_t{256} << 20;

class KeywordTrie {
 public:
  // States are numbered breadth first, so a failure link always leads to a smaller number.
  using State = uint32_t;
  static constexpr State kRoot = 0;

  // The keywords are not empty; they may repeat.
  explicit KeywordTrie(std::span<const std::u32string> keywords);

  State state_count() const { return static_cast<State>(nodes_.size()); }
  State failure(State state) const { return nodes_[state].failure; }

  // kRoot if there is none.
  State child(State state, char32_t letter) const;

  // Follows failure links until `letter` can be read.
  State next(State state, char32_t letter) const;

  bool ends_keyword(State state) const { return nodes_[state].output != kRoot; }

  // Calls `visit` with the index of each keyword that ends at `state`, the longest first.
  template <class Visit>
  void for_each_keyword(State state, Visit visit) const {
    for (state = nodes_[state].output; state != kRoot; state = nodes_[failure(state)].output) {
      for (const uint32_t keyword :
           std::span(order_).subspan(nodes_[state].first_keyword, nodes_[state].keyword_count)) {
        visit(keyword);
      }
    }
  }

  // The letters that lead from the root to each state.
  std::vector<std::u32string> state_labels() const;

  // The full search DFA, with the failure links followed in advance: the entry at state *
  // alphabet.rows() + the letter's number is `encode(next state)`.
  template <class Encode>
  std::vector<uint32_t> transition_table(const Alphabet& alphabet, Encode encode) const {
    const size_t width = alphabet.rows();
    std::vector<uint32_t> table(nodes_.size() * width, encode(kRoot));
    for (State state = 0; state < state_count(); ++state) {
      uint32_t* row = table.data() + state * width;
      if (state != kRoot) {
        std::copy_n(table.data() + failure(state) * width, width, row);
      }
      for (State target = nodes_[state].first_child; target < nodes_[state].end_child; ++target) {
        row[alphabet.number_of(letters_[target])] = encode(target);
      }
    }
    return table;
  }

  Alphabet alphabet() const { return Alphabet(std::u32string_view(letters_).substr(1)); }
  bool table_fits(const Alphabet& alphabet) const {
    return nodes_.size() * alphabet.rows() <= kMaxSearchDfaBytes / sizeof(uint32_t);
  }

 private:
  struct Node {
    State first_child = 0;  // Children are consecutive and sorted by letter.
    State end_child = 0;
    State failure = kRoot;
    State output = kRoot;  // The longest suffix, this state included, that is a keyword.
    // In order_, where those that end here come before those that go on.
    uint32_t first_keyword = 0;
    uint32_t keyword_count = 0;
  };

  std::vector<Node> nodes_;
  std::u32string letters_;       // The letter that leads to each state.
  std::vector<uint32_t> order_;  // The keywords' indexes in alphabetical order.
};

}  // namespace emend
