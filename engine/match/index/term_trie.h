#pragma once

// The terms of an index in byte order, so that those with one prefix have a range of numbers. A
// trie leads to that range. It ends where few terms are left, and those are compared directly.

#include <span>
#include <string_view>

#include "match/index/packed_array.h"
#include "support/byte_block.h"

namespace emend::matching {

using TermId = uint32_t;

// A term is the key of a word, or this byte and the initials of up to three words in a row. No key
// holds the byte, and it sorts last.
inline constexpr char kInitialsMark = '\xFF';
inline constexpr size_t kInitialsInTerm = 3;

struct TermRange {
  TermId first = 0;
  TermId last = 0;  // Not included.

  bool empty() const { return first >= last; }
};

class TermTrie {
 public:
  // The terms that start with some `depth` bytes.
  struct Cursor {
    TermRange terms;
    uint32_t node = kNoNode;
    uint32_t depth = 0;
  };

  explicit TermTrie(ByteReader& reader);
  // `terms` are sorted, distinct and not empty.
  static void write(ByteWriter& writer, std::span<const std::string_view> terms);

  uint32_t size() const { return terms_.size(); }
  std::string_view text(TermId term) const { return terms_[term]; }
  // The texts of those terms, one after another.
  std::string_view texts(TermRange terms) const { return terms_.rows(terms.first, terms.last); }
  // All but the initials.
  TermRange words() const { return {0, word_count_}; }

  Cursor root() const { return {{0, size()}, 0, 0}; }

  Cursor follow(Cursor at, std::string_view bytes) const {
    for (; !bytes.empty() && !at.terms.empty(); bytes.remove_prefix(1)) {
      if (!has_children(at)) return narrow(at, bytes);
      at = find_child(at, bytes.front());
    }
    return at;
  }
  Cursor find(std::string_view prefix) const { return follow(root(), prefix); }

  // Whether the cursor's first term ends at it.
  bool is_term(const Cursor& at) const {
    return !at.terms.empty() && text(at.terms.first).size() == at.depth;
  }

  // Calls `visit(byte, cursor)` for each byte that may come next.
  template <typename Visit>
  void for_each_child(const Cursor& at, const Visit& visit) const {
    if (has_children(at)) {
      const uint32_t end = nodes_[at.node + 1].first_child;
      for (uint32_t child = nodes_[at.node].first_child; child < end; ++child) {
        visit(labels_[child], child_cursor(at, child, end));
      }
      return;
    }
    for (TermId term = at.terms.first; term < at.terms.last;) {
      const std::string_view word = text(term);
      Cursor child{{term, term + 1}, kNoNode, at.depth + 1};
      if (word.size() > at.depth) {
        while (child.terms.last < at.terms.last &&
               continues_with(child.terms.last, at.depth, word.substr(at.depth, 1))) {
          ++child.terms.last;
        }
        visit(word[at.depth], child);
      }
      term = child.terms.last;
    }
  }

 private:
  static constexpr uint32_t kNoNode = ~uint32_t{0};

  // In breadth-first order, so a node's children end where those of the next begin.
  struct Node {
    uint32_t first_child;
    TermId first_term;
  };

  bool has_children(const Cursor& at) const {
    return at.node != kNoNode && nodes_[at.node].first_child != nodes_[at.node + 1].first_child;
  }

  Cursor child_cursor(const Cursor& at, uint32_t child, uint32_t end) const {
    const TermId last = child + 1 < end ? nodes_[child + 1].first_term : at.terms.last;
    return {{nodes_[child].first_term, last}, child, at.depth + 1};
  }

  Cursor find_child(const Cursor& at, char byte) const {
    const uint32_t end = nodes_[at.node + 1].first_child;
    for (uint32_t block = nodes_[at.node].first_child; block < end; block += kByteBlockSize) {
      const uint32_t place = find_in_block(labels_.data() + block, static_cast<uint8_t>(byte));
      if (place == kByteBlockSize) continue;
      return block + place < end ? child_cursor(at, block + place, end) : Cursor();
    }
    return {};
  }

  bool continues_with(TermId term, size_t depth, std::string_view bytes) const {
    const std::string_view word = text(term);
    return word.size() >= depth + bytes.size() && word[depth] == bytes.front() &&
           word.substr(depth).starts_with(bytes);
  }

  Cursor narrow(Cursor at, std::string_view bytes) const;

  PackedRows terms_;
  std::span<const Node> nodes_;  // The last only ends the one before it.
  std::string_view labels_;      // One for each node, and padding for wide loads.
  uint32_t word_count_ = 0;
};

}  // namespace emend::matching
