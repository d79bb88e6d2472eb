#pragma once

// Finds the words of a trie that a typed word most probably stands for.
//
// The search moves through the typed word a letter at a time. At each position it keeps the most
// promising prefixes, judged by their edits so far, the most probable word below them, and the
// typed letters that they can no longer match. It has no limit on the number of edits, and its work
// is at most length × width expansions. The price is that it can miss a word, most often one whose
// errors come early: searching a trie of reversed words as well makes up for that.

#include <array>
#include <bit>
#include <cstdint>
#include <vector>

#include "suggest/model/edit_table.h"
#include "suggest/model/trie_node.h"

namespace emend::ranking {

struct BeamLimits {
  size_t width = 0;       // Prefixes expanded at each position.
  Cost ceiling = kNever;  // On the edits plus the weighted prior.
  Cost spread = kNever;   // How far a prefix may trail the best one at its position.
  Weight prior;
  Cost missing_letter = 0;  // Expected for each typed letter that no word below a prefix has.
  // If not 0, the width in the first half of the word. Prefixes there have the most children, and
  // a search from the other end makes up for those that are dropped.
  size_t early_width = 0;
};

// A priority queue over small integers that keeps about `capacity` of the cheapest entries.
class BeamQueue {
 public:
  struct Entry {
    NodeIndex node;
    Cost edits;
    uint32_t next;
  };
  static constexpr Cost kSlots = 640;

  void reset(size_t capacity, Cost limit, Cost spread) {
    if (lowest_ <= highest_) std::fill(&slots_[lowest_], &slots_[highest_] + 1, Slot{});
    entries_.resize(1);
    room_ = static_cast<int64_t>(capacity);
    limit_ = std::min(limit, kSlots);
    spread_ = spread;
    lowest_ = kSlots;
    highest_ = 0;
    current_ = 0;
  }

  // Only estimates below this are worth pushing.
  Cost limit() const { return limit_; }

  void lower_limit(Cost limit) {
    for (Cost slot = std::min(limit_ - 1, highest_); slot >= std::max(limit, lowest_); --slot) {
      room_ += slots_[slot].count;
    }
    limit_ = std::min(limit_, limit);
  }

  [[gnu::noinline]] void push(Cost estimate, NodeIndex node, Cost edits) {
    estimate = std::max(estimate, current_);
    Slot& slot = slots_[estimate];
    entries_.push_back({node, edits, slot.head});
    slot.head = static_cast<uint32_t>(entries_.size() - 1);
    ++slot.count;
    --room_;
    highest_ = std::max(highest_, estimate);
    if (estimate < lowest_) {
      lowest_ = estimate;
      if (estimate + spread_ < limit_) lower_limit(estimate + spread_);
    }
    if (room_ < 0) drop_dearest();
  }

  bool pop(Entry& entry) {
    current_ = std::max(current_, lowest_);
    for (const Cost end = std::min(limit_, highest_ + 1); current_ < end; ++current_) {
      Slot& slot = slots_[current_];
      if (slot.head == 0) continue;
      entry = entries_[slot.head];
      slot.head = entry.next;
      return true;
    }
    return false;
  }

 private:
  struct Slot {
    uint32_t head = 0;
    uint32_t count = 0;
  };

  // Entries of equal cost go together, and only when the others fill the queue.
  void drop_dearest() {
    limit_ = std::min(limit_, highest_ + 1);
    while (limit_ > 0 && room_ + slots_[limit_ - 1].count <= 0) room_ += slots_[--limit_].count;
  }

  std::array<Slot, kSlots> slots_{};
  std::vector<Entry> entries_;
  int64_t room_ = 0;
  Cost limit_ = 0;
  Cost spread_ = 0;
  Cost lowest_ = kSlots;
  Cost highest_ = 0;
  Cost current_ = 0;
};

// Memory that one thread reuses from search to search.
struct BeamScratch {
  std::array<BeamQueue, kMaxEditLength + 1> queues;
  std::vector<NodeIndex> expanded;
};

// `Trie` has `node(index)` and `for_each_child(index, visit)`, which passes each child's index and
// node until `visit` returns false. Where `Trie::kIsSorted`, siblings differ in their letter and
// the most probable comes first, and it has `prefetch(node)`.
template <typename Trie>
class BeamSearch {
 public:
  BeamSearch(Trie& trie, const EditTable& table, const BeamLimits& limits, BeamScratch& scratch)
      : trie_(trie), table_(table), limits_(limits), scratch_(scratch) {}

  // Calls `found(node, edits)` for the prefixes that account for all that was typed, the most
  // promising first. It returns the ceiling from then on.
  template <typename Found>
  void run(Found&& found) {
    for (size_t position = 0; position <= kMaxEditLength; ++position) open(position);
    target(0).offer(kRoot, trie_.node(kRoot), 0, limits_.prior(trie_.node(kRoot).bound));
    for (size_t position = 0; position <= table_.length(); ++position) {
      const Target here = target(position);
      const Target ahead = target(position + 1);
      BeamQueue& queue = here.queue;
      BeamQueue::Entry entry{};
      const size_t width = width_at(position);
      for (size_t count = 0; count < width && queue.pop(entry);) {
        if (count == 0) scratch_.expanded.assign(std::bit_ceil(4 * width), kNoNode);
        if (!mark_expanded(entry.node)) continue;
        ++count;
        if (position == table_.length()) queue.lower_limit(found(entry.node, entry.edits));
        expand(position, here, ahead, entry.node, entry.edits);
      }
      open(position + scratch_.queues.size());
    }
  }

 private:
  static constexpr NodeIndex kNoNode = ~NodeIndex{0};

  BeamQueue& queue_at(size_t position) {
    return scratch_.queues[position % scratch_.queues.size()];
  }

  size_t width_at(size_t position) const {
    if (limits_.early_width == 0 || 2 * position >= table_.length()) return limits_.width;
    // Few words lose their first letters.
    return position == 0 ? 1 + limits_.early_width / 6 : limits_.early_width;
  }

  void open(size_t position) {
    const size_t width = width_at(position);
    // The surplus is for prefixes that arrive by two routes.
    queue_at(position).reset(width + width / 4, limits_.ceiling, limits_.spread);
  }

  bool mark_expanded(NodeIndex node) {
    const size_t mask = scratch_.expanded.size() - 1;
    size_t slot = (node * 0x9E3779B1U >> 12) & mask;
    for (; scratch_.expanded[slot] != kNoNode; slot = (slot + 1) & mask) {
      if (scratch_.expanded[slot] == node) return false;
    }
    scratch_.expanded[slot] = node;
    return true;
  }

  // How many of `letters`, up to three, no word below the node has.
  static Cost count_missing(LetterSet letters, const TrieNode& node) {
    const LetterSet one = letters & ~node.below;
    const LetterSet two = one & (one - 1);
    return Cost{one != 0} + Cost{two != 0} + Cost{(two & (two - 1)) != 0};
  }

  // What it takes to estimate the cost of prefixes that reach one position.
  struct Target {
    const Trie& trie;
    BeamQueue& queue;
    LetterSet next;
    LetterSet rest;
    Cost cheapest_edit;
    Cost missing_letter;

    // Free of branches but the last, which is seldom taken.
    [[gnu::always_inline]] void offer(NodeIndex index, const TrieNode& node, Cost edits,
                                      Cost prior) const {
      const Cost missing = count_missing(rest, node);
      const Cost mismatch = -Cost{(node.next & next) == 0} & cheapest_edit;
      const Cost estimate = edits + prior + std::max(mismatch, missing * missing_letter);
      if (estimate < queue.limit()) {
        if constexpr (Trie::kIsSorted) trie.prefetch(node);
        queue.push(estimate, index, edits);
      }
    }
  };

  Target target(size_t position) {
    const EditTable::Position& typed = table_.at(std::min(position, table_.length()));
    return {trie_,      queue_at(position),  typed.next,
            typed.rest, typed.cheapest_edit, limits_.missing_letter};
  }

  // The targets are copies so that they can stay in registers.
  [[gnu::flatten]] void expand(size_t position, const Target here, const Target ahead,
                               NodeIndex index, Cost edits) {
    const TrieNode node = trie_.node(index);
    const EditTable::Position& typed = table_.at(position);
    const auto substitutions = table_.substitutions(position);
    const auto omissions = table_.omissions(position);
    const Weight weigh = limits_.prior;
    const Cost limit = std::max(ahead.queue.limit(), here.queue.limit());
    // A child with a dearer prior can afford no edit.
    const Cost affordable_prior = limit - edits - typed.cheapest_edit;
    bool is_match_pending = (node.next & typed.next) != 0;

    trie_.for_each_child(index, [&](NodeIndex child_index, const TrieNode& child) {
      const Letter letter = child.letter;
      if (letter >= substitutions.size()) return false;
      const Cost prior = weigh(child.bound);
      const bool is_match = letter == typed.typed;
      if (prior >= affordable_prior && !is_match) return is_match_pending || !Trie::kIsSorted;
      is_match_pending &= !is_match;
      // Most children fail this cheaper test.
      const Cost least =
          edits + prior + ((ahead.rest & ~child.below) != 0 ? ahead.missing_letter : 0);
      if (static_cast<int>(least + substitutions[letter] < ahead.queue.limit()) |
          static_cast<int>(least + omissions[letter] < here.queue.limit())) {
        ahead.offer(child_index, child, edits + substitutions[letter], prior);
        here.offer(child_index, child, edits + omissions[letter], prior);
      }
      // The queues further on are still empty, so their own limits say little.
      const Cost affordable = ahead.queue.limit() - edits - prior;
      const EditTable::RewriteGroup& group = typed.group_of(letter);
      if (static_cast<int>(group.cheapest < affordable) &
          static_cast<int>((group.second_letters & child.next) != 0)) {
        rewrite(position, letter, child_index, edits, affordable);
      }
      return true;
    });

    const Cost prior = weigh(node.bound);
    ahead.offer(index, node, edits + typed.insertion, prior);
    const Cost affordable = ahead.queue.limit() - edits - prior;
    if (typed.group_of(kForeignLetter).cheapest < affordable) {
      rewrite(position, kForeignLetter, index, edits, affordable);
    }
  }

  // Tries the rewrites that start with `first`, which leads to the node.
  [[gnu::noinline]] void rewrite(size_t position, Letter first, NodeIndex index, Cost edits,
                                 Cost affordable) {
    const EditTable::Position& typed = table_.at(position);
    const TrieNode node = trie_.node(index);
    for (uint16_t next = typed.group_of(first).first; next != kNoRewrite;) {
      const Rewrite& rule = typed.rewrites[next];
      next = rule.next_in_group;
      if (rule.cost >= affordable || rule.intended[0] != first) continue;
      const LetterView rest = rule.intended_letters().substr(rule.intended_length > 0 ? 1 : 0);
      LetterSet needed = 0;
      for (const Letter letter : rest) needed |= table_.letters().set_of(letter);
      const Cost missing = count_missing(table_.at(position + rule.typed_length).rest, node);
      if ((needed & ~node.below) != 0 || rule.cost + missing * limits_.missing_letter >= affordable)
        continue;
      follow(rest, position + rule.typed_length, index, edits + rule.cost);
    }
  }

  void follow(LetterView letters, size_t position, NodeIndex index, Cost edits) {
    const TrieNode node = trie_.node(index);
    if (letters.empty())
      return target(position).offer(index, node, edits, limits_.prior(node.bound));
    if ((node.next & table_.letters().set_of(letters.front())) == 0) return;
    trie_.for_each_child(index, [&](NodeIndex child_index, const TrieNode& child) {
      if (child.letter != letters.front()) return true;
      follow(letters.substr(1), position, child_index, edits);
      return !Trie::kIsSorted;
    });
  }

  Trie& trie_;
  const EditTable& table_;
  const BeamLimits limits_;
  BeamScratch& scratch_;
};

}  // namespace emend::ranking
