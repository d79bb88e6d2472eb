#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <vector>

#include "support/integer_map.h"

namespace emend::hunspell {

// Remembers the results of functions that read a word from its end, each under just the letters
// that it read. So thousands of stems in -ować share one test of a class's rules.
class EndingMemo {
 public:
  using Function = uint32_t;
  struct Result {
    uint32_t value;
    uint32_t letters_read;  // The start of the word counts as one more.
  };

  Function add_function() { return add_node(); }

  // `compute()` gives the Result for `word`, and may use this memo for other functions.
  template <typename Compute>
  Result get(Function function, std::u32string_view word, const Compute& compute) {
    uint32_t node = function;
    uint32_t depth = 0;
    for (; nodes_[node] == kReadsOn; ++depth) {
      const uint32_t* child = children_.find(key(node, word, depth));
      if (!child) break;
      node = *child;
    }
    if (nodes_[node] < kReadsOn) return {nodes_[node], depth};
    const Result result = compute();
    const uint32_t needed = std::max(result.letters_read, depth + (nodes_[node] == kReadsOn));
    for (; depth < needed; ++depth) {
      nodes_[node] = kReadsOn;
      const uint32_t child = add_node();
      children_[key(node, word, depth)] = child;
      node = child;
    }
    nodes_[node] = result.value;
    return {result.value, depth};
  }

 private:
  static constexpr uint32_t kUnknown = ~uint32_t{0};
  static constexpr uint32_t kReadsOn = kUnknown - 1;
  static constexpr char32_t kStartOfWord = 0x110000;

  static uint64_t key(uint32_t node, std::u32string_view word, size_t depth) {
    return uint64_t{node} << 32 |
           (depth < word.size() ? word[word.size() - 1 - depth] : kStartOfWord);
  }
  uint32_t add_node() {
    nodes_.push_back(kUnknown);
    return nodes_.size() - 1;
  }

  std::vector<uint32_t> nodes_;
  IntegerMap<uint32_t> children_;
};

}  // namespace emend::hunspell
