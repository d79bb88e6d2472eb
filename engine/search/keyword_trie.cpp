#include "search/keyword_trie.h"

#include <numeric>

namespace emend {

KeywordTrie::KeywordTrie(std::span<const std::u32string> keywords)
    : nodes_(1), letters_(1, U'\0'), order_(keywords.size()) {
  std::iota(order_.begin(), order_.end(), 0U);
  std::ranges::stable_sort(
      order_, [&](uint32_t left, uint32_t right) { return keywords[left] < keywords[right]; });
  struct Subtree {  // The sorted keywords that pass through a state end at `end`.
    uint32_t end;
    uint32_t depth;
  };
  std::vector<Subtree> subtrees{{static_cast<uint32_t>(order_.size()), 0}};
  for (State state = 0; state < state_count(); ++state) {
    const auto [end, depth] = subtrees[state];
    nodes_[state].first_child = state_count();
    for (uint32_t place = nodes_[state].first_keyword + nodes_[state].keyword_count; place < end;) {
      const char32_t letter = keywords[order_[place]][depth];
      Node node{.failure = state == kRoot ? kRoot : next(failure(state), letter),
                .first_keyword = place};
      for (; place < end && keywords[order_[place]][depth] == letter; ++place) {
        node.keyword_count += keywords[order_[place]].size() == depth + 1 ? 1U : 0U;
      }
      node.output = node.keyword_count > 0 ? state_count() : nodes_[node.failure].output;
      nodes_.push_back(node);
      letters_.push_back(letter);
      subtrees.push_back({place, depth + 1});
    }
    nodes_[state].end_child = state_count();
  }
}

KeywordTrie::State KeywordTrie::child(State state, char32_t letter) const {
  const auto end = letters_.begin() + nodes_[state].end_child;
  const auto found = std::lower_bound(letters_.begin() + nodes_[state].first_child, end, letter);
  return found != end && *found == letter ? static_cast<State>(found - letters_.begin()) : kRoot;
}

KeywordTrie::State KeywordTrie::next(State state, char32_t letter) const {
  for (;; state = failure(state)) {
    if (const State target = child(state, letter); target != kRoot || state == kRoot) {
      return target;
    }
  }
}

std::vector<std::u32string> KeywordTrie::state_labels() const {
  std::vector<std::u32string> labels(nodes_.size());
  for (State state = 0; state < state_count(); ++state) {
    for (State target = nodes_[state].first_child; target < nodes_[state].end_child; ++target) {
      labels[target] = labels[state] + letters_[target];
    }
  }
  return labels;
}

}  // namespace emend
