// Tries each edit at each place of the pattern, in the dictionary's own automaton. Once the edits
// are spent, only one letter can come next, and it is looked up where a Levenshtein automaton would
// step through every arc. Nearly every try ends at that first look.

#include "dictionary/near_search.h"

#include <array>

#include "unicode/code_points.h"

namespace emend {
namespace {

class NearSearch {
 public:
  NearSearch(const Dfa& words, bool (*is_word)(uint32_t), std::u32string_view pattern,
             Metric metric, Cost limit, std::vector<NearWord>& found)
      : words_(words),
        is_word_(is_word),
        size_(pattern.size()),
        metric_(metric),
        limit_(limit),
        found_(found) {
    for (size_t at = 0; at < size_; ++at) pattern_[at] = words.symbol_of(pattern[at]);
    std::fill_n(pattern_.begin() + static_cast<ptrdiff_t>(size_), kLookahead, Dfa::kNoSymbol);
  }

  // `state` is reached by the first `depth` symbols of `path_`, which are `spent` edits from the
  // pattern's first `at`.
  void explore(Dfa::State state, size_t at, size_t depth, Cost spent) {
    if (spent == limit_) return finish(state, at, depth, spent);
    for (; state != Dfa::kDead; ++at, ++depth) {
      const Dfa::Arcs arcs = words_.arcs(state);
      if (at == size_) report(state, depth, spent);
      spent + 1 == limit_ ? try_last_edit(arcs, at, depth) : try_edit(arcs, at, depth, spent + 1);
      if (at == size_) return;
      if (metric_ != Metric::kHamming) explore(state, at + 1, depth, spent + 1);
      if (has_swaps(metric_) && at + 1 < size_) try_swaps(arcs, at, depth, spent + 1);
      path_[depth] = pattern_[at];
      state = arcs.find(pattern_[at]);
    }
  }

 private:
  static constexpr size_t kLookahead = 3;

  // An insertion or a substitution. To insert the next letter itself is the same as to do it later.
  void try_edit(const Dfa::Arcs& arcs, size_t at, size_t depth, Cost spent) {
    for (uint32_t arc = 0; arc < arcs.size(); ++arc) {
      path_[depth] = arcs.symbol(arc);
      if (path_[depth] == pattern_[at]) continue;
      if (metric_ != Metric::kHamming) explore(arcs.target(arc), at, depth + 1, spent);
      if (at < size_) explore(arcs.target(arc), at + 1, depth + 1, spent);
    }
  }

  // The same where no edit is left afterwards. Most of the time goes here.
  void try_last_edit(const Dfa::Arcs& arcs, size_t at, size_t depth) {
    if (at + 1 >= size_ || metric_ == Metric::kHamming) return try_edit(arcs, at, depth, limit_);
    const Dfa::Symbol next = pattern_[at];
    const Dfa::Symbol second_next = pattern_[at + 1];
    for (uint32_t arc = 0; arc < arcs.size(); ++arc) {
      const Dfa::Arcs beyond = words_.arcs(arcs.target(arc));
      const Dfa::State after_insertion = beyond.find(next);
      const Dfa::State after_substitution = beyond.find(second_next);
      if ((after_insertion | after_substitution) == Dfa::kDead) continue;
      path_[depth] = arcs.symbol(arc);
      if (path_[depth] == next) continue;
      path_[depth + 1] = next;
      finish(after_insertion, at + 1, depth + 2, limit_);
      path_[depth + 1] = second_next;
      finish(after_substitution, at + 2, depth + 2, limit_);
    }
  }

  void try_swaps(const Dfa::Arcs& arcs, size_t at, size_t depth, Cost spent) {
    // Reads the pattern's letter at `at`, last of the swapped pair.
    const auto close = [&](Dfa::State state, size_t read, size_t written, Cost edits) {
      path_[depth + written - 1] = pattern_[at];
      const Dfa::State closed = words_.arcs(state).find(pattern_[at]);
      if (closed != Dfa::kDead) explore(closed, at + read, depth + written, edits);
    };
    path_[depth] = pattern_[at + 1];
    const Dfa::State opened = arcs.find(pattern_[at + 1]);
    close(opened, 2, 2, spent);
    if (metric_ != Metric::kDamerau || spent == limit_) return;
    // With a letter put in between the two, or one taken from between them.
    const Dfa::Arcs between = words_.arcs(opened);
    for (uint32_t arc = 0; arc < between.size(); ++arc) {
      path_[depth + 1] = between.symbol(arc);
      close(between.target(arc), 2, 3, spent + 1);
    }
    path_[depth] = pattern_[at + 2];
    close(arcs.find(pattern_[at + 2]), 3, 2, spent + 1);
  }

  void finish(Dfa::State state, size_t at, size_t depth, Cost spent) {
    for (; state != Dfa::kDead && at < size_; ++at, ++depth) {
      path_[depth] = pattern_[at];
      state = words_.arcs(state).find(pattern_[at]);
    }
    if (state != Dfa::kDead) report(state, depth, spent);
  }

  void report(Dfa::State state, size_t depth, Cost spent) {
    if (depth == 0 || depth > kMaxWordLength || !is_word_(words_.value(state))) return;
    NearWord& near = found_.emplace_back(NearWord{{}, spent});
    for (size_t at = 0; at < depth; ++at) {
      append_code_point(near.word, words_.code_point_of(path_[at]));
    }
  }

  const Dfa& words_;
  bool (*is_word_)(uint32_t);
  size_t size_;
  Metric metric_;
  Cost limit_;
  std::vector<NearWord>& found_;
  std::array<Dfa::Symbol, kMaxWordLength + kMostEditsTried + kLookahead> pattern_;
  std::array<Dfa::Symbol, kMaxWordLength + 2 * kMostEditsTried + kLookahead> path_;
};

}  // namespace

void add_near_words(const Dfa& words, bool (*is_word)(uint32_t value), std::u32string_view pattern,
                    Metric metric, Cost limit, std::vector<NearWord>& found) {
  if (pattern.size() > kMaxWordLength + limit) return;
  NearSearch(words, is_word, pattern, metric, limit, found).explore(words.root(), 0, 0, 0);
}

}  // namespace emend
