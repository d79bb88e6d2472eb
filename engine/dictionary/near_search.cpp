// Tries each edit at each place of the pattern, in the dictionary's own automaton. Once the edits
// are spent, only one letter can come next, and it is looked up where a Levenshtein automaton would
// step through every arc. Nearly every try ends at that first look.
//
// With an index, the work is shared as in the forward-backward method of Mihov and Schulz (2004).
// The forward search makes its last edit only in the pattern's second half. The words that it
// misses have that half unchanged, so a backward search starts by reading it exactly.

#include "dictionary/near_search.h"

#include <algorithm>
#include <array>

#include "automaton/expression_automaton.h"
#include "automaton/packing.h"
#include "automaton/sorted_builder.h"
#include "automaton/walk.h"
#include "dictionary/word_flags.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

static_assert(kMostEditsTried == 2, "an edit is taken to be the first or the last");

class NearSearch {
 public:
  NearSearch(const Dfa& words, bool is_backward, const NearQuestion& question,
             std::vector<NearWord>& found)
      : words_(words),
        is_backward_(is_backward),
        is_word_(question.is_word),
        size_(question.pattern.size()),
        metric_(question.metric),
        limit_(question.limit),
        found_(found) {
    for (size_t at = 0; at < size_; ++at) {
      pattern_[at] = words.symbol_of(question.pattern[is_backward ? size_ - 1 - at : at]);
    }
    std::fill_n(pattern_.begin() + static_cast<ptrdiff_t>(size_), kLookahead, Dfa::kNoSymbol);
  }

  // The first edit comes after `exact` letters of the pattern, and the last after `before_last`.
  void run(size_t exact, size_t before_last) {
    before_last_ = before_last;
    Dfa::State state = words_.root();
    for (size_t at = 0; at < exact; ++at) state = words_.arcs(state).find(path_[at] = pattern_[at]);
    explore(state, exact, exact, 0);
  }

 private:
  static constexpr size_t kLookahead = 3;

  // `state` is reached by the first `depth` symbols of `path_`, which are `spent` edits from the
  // pattern's first `at`.
  void explore(Dfa::State state, size_t at, size_t depth, Cost spent) {
    if (spent == limit_) return finish(state, at, depth, spent);
    const bool is_last = spent + 1 == limit_;
    for (; state != Dfa::kDead; ++at, ++depth) {
      const Dfa::Arcs arcs = words_.arcs(state);
      if (!is_last || at >= before_last_) {
        const bool pauses = is_last || at + 1 < before_last_;
        if (pauses && at + 1 < size_ && metric_ != Metric::kHamming) {
          try_edit_before_exact_letter(arcs, at, depth, spent + 1);
        } else {
          try_edit(arcs, at, depth, spent + 1);
        }
        if (at == size_) return report(state, depth, spent);
        if (metric_ != Metric::kHamming) explore(state, at + 1, depth, spent + 1);
        if (has_swaps(metric_) && at + 1 < size_) try_swaps(arcs, at, depth, spent + 1);
      }
      path_[depth] = pattern_[at];
      state = arcs.find(pattern_[at]);
    }
  }

  // An insertion or a substitution. To insert the next letter itself is the same as to do it later.
  void try_edit(const Dfa::Arcs& arcs, size_t at, size_t depth, Cost spent) {
    for (uint32_t arc = 0; arc < arcs.size(); ++arc) {
      path_[depth] = arcs.symbol(arc);
      if (path_[depth] == pattern_[at]) continue;
      if (metric_ != Metric::kHamming) explore(arcs.target(arc), at, depth + 1, spent);
      if (at < size_) explore(arcs.target(arc), at + 1, depth + 1, spent);
    }
  }

  // Tries the edits that an exact letter must follow. Most of the time goes here.
  void try_edit_before_exact_letter(const Dfa::Arcs& arcs, size_t at, size_t depth, Cost spent) {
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
      if (after_insertion != Dfa::kDead) explore(after_insertion, at + 1, depth + 2, spent);
      path_[depth + 1] = second_next;
      if (after_substitution != Dfa::kDead) explore(after_substitution, at + 2, depth + 2, spent);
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
    NearWord& near = found_.emplace_back();
    near.distance = spent;
    for (size_t at = 0; at < depth; ++at) {
      append_code_point(near.word, words_.code_point_of(path_[is_backward_ ? depth - 1 - at : at]));
    }
  }

  const Dfa& words_;
  bool is_backward_;
  bool (*is_word_)(uint32_t);
  size_t size_;
  Metric metric_;
  Cost limit_;
  size_t before_last_ = 0;
  std::vector<NearWord>& found_;
  std::array<Dfa::Symbol, kMaxWordLength + kMostEditsTried + kLookahead> pattern_;
  std::array<Dfa::Symbol, kMaxWordLength + 2 * kMostEditsTried + kLookahead> path_;
};

std::string pack_reversed(const Dfa& words, std::string_view source) {
  std::vector<std::pair<std::string, uint32_t>> reversed;
  ExpressionAutomaton every_word({});
  for (Walk walk(words, every_word, is_correct); walk.next();) {
    if (reversed.size() == NearIndex::kMaxWords ||
        words.header().words > 2 * NearIndex::kMaxWords) {
      throw Error(ErrorCode::kLimitExceeded,
                  std::string(source) + ": too many words to index; near words are found without");
    }
    reversed.emplace_back(to_utf8(std::u32string(walk.word().rbegin(), walk.word().rend())),
                          words.lookup(to_utf8(walk.word())) & (kWord | kNeverSuggest));
  }
  std::ranges::sort(reversed);
  StateStore store;
  SortedBuilder builder(store);
  for (const auto& [word, value] : reversed) builder.add(word, value);
  return pack_dfa(store, builder.finish());
}

}  // namespace

NearIndex::NearIndex(const Dfa& words, std::string_view source)
    : bytes_(pack_reversed(words, source)), reversed_(bytes_, source) {}

void add_near_words(const Dfa& words, const NearIndex* index, const NearQuestion& question,
                    std::vector<NearWord>& found) {
  const size_t size = question.pattern.size();
  if (size > kMaxWordLength + question.limit) return;
  // A swap that starts in the first half may end one letter past it.
  const size_t overlap = has_swaps(question.metric) ? 1 : 0;
  const bool is_shared = index != nullptr && question.limit > 0 && size >= 2 + overlap;
  const size_t half = is_shared ? (size - overlap + 1) / 2 : 0;
  NearSearch(words, false, question, found).run(0, half);
  if (is_shared) NearSearch(index->reversed(), true, question, found).run(size - half - overlap, 0);
}

}  // namespace emend
