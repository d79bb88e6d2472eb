// A beam search finds the prefixes that what was typed may stand for. A best-first descent from all
// of them at once then yields words in order of cost: a node waits in the queue under the cost of
// the best word below it, so no subtree is listed.

#include "suggest/search/completer.h"

#include <algorithm>
#include <numeric>
#include <queue>
#include <tuple>

#include "suggest/tuning.h"
#include "support/integer_map.h"
#include "unicode/normalize.h"

namespace emend::ranking {
namespace {

constexpr size_t kMaxCompletionWidth = 8192;
constexpr size_t kDescentsPerWord = 200;
constexpr size_t kMaxFollowersRead = 4000;

unsigned default_edits_for(size_t length) {
  constexpr size_t kShortestPrefixes[] = {3, 4, 8};
  return std::ranges::upper_bound(kShortestPrefixes, length) - std::begin(kShortestPrefixes);
}

// The fewest edits, with swaps, that make `typed` a prefix of `word`.
unsigned edits_to_prefix(std::u32string_view typed, std::u32string_view word) {
  using Column = std::array<unsigned, kMaxTypedLength + 1>;
  std::array<Column, 3> columns;
  std::iota(columns[0].begin(), columns[0].begin() + typed.size() + 1, 0);
  unsigned fewest = typed.size();
  for (size_t done = 1; done <= word.size() && done <= typed.size() + fewest; ++done) {
    Column& column = columns[done % 3];
    const Column& last = columns[(done + 2) % 3];
    column[0] = done;
    for (size_t row = 1; row <= typed.size(); ++row) {
      column[row] = std::min(
          {last[row] + 1, column[row - 1] + 1, last[row - 1] + (typed[row - 1] != word[done - 1])});
      if (row > 1 && done > 1 && typed[row - 1] == word[done - 2] &&
          typed[row - 2] == word[done - 1]) {
        column[row] = std::min(column[row], columns[(done + 1) % 3][row - 2] + 1);
      }
    }
    fewest = std::min(fewest, column[typed.size()]);
  }
  return fewest;
}

class Completer {
 public:
  Completer(SearchScratch& scratch, const TypedWord& typed, const CompletionLimits& limits,
            std::vector<Candidate>& candidates)
      : scratch_(scratch),
        model_(scratch.model),
        typed_(typed),
        limits_(limits),
        candidates_(candidates),
        max_edits_(limits.max_edits.value_or(default_edits_for(typed.folded.size()))),
        context_(typed.nearby.empty() ? nullptr : model_.context()),
        neighbours_(context_ ? model_.neighbours(typed.nearby) : Neighbours()),
        wanted_(limits.count * (context_ ? 4 : 1) + kExtraCandidates),
        compared_(comparable(typed.folded)) {}

  void run() {
    model_.channel().fill(typed_.folded, true, scratch_.table);
    if (limits_.max_edits == 0U) scratch_.table.forbid_edits();
    Cost ceiling = kNever;
    if (const Vocabulary* vocabulary = model_.vocabulary()) {
      ceiling = descend(vocabulary->trie(), kCompletionWidth, ceiling);
      if (context_ != nullptr) add_followers();
    }
    if (model_.has_uncounted_words()) descend(scratch_.fresh_automaton(), kAutomatonWidth, ceiling);
  }

 private:
  struct Waiting {
    Cost estimate;
    Cost edits;
    NodeIndex node;
    uint32_t prefix;  // Which of those that the beam found it lies below.
    bool is_word;     // Stands for the node's own word, not for those below it.

    Cost letters_added = 0;

    WordId first_word = 0;  // No word that it stands for has a lower number.

    // Equal words come in the order of their numbers. Without numbers, the deeper node is first.
    bool operator>(const Waiting& other) const {
      return std::tuple(estimate, first_word, !is_word, other.node, prefix) >
             std::tuple(other.estimate, other.first_word, !other.is_word, node, other.prefix);
    }
  };

  // Returns the cost of the last word if it found as many as are wanted, else `ceiling`.
  template <typename Trie>
  Cost descend(Trie& trie, size_t width, Cost ceiling) {
    std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> queue;
    std::vector<bool> is_too_far;
    const BeamLimits limits{
        .width = std::min(std::max(width, 3 * limits_.count), kMaxCompletionWidth),
        .ceiling = ceiling,
        .spread = limits_.max_edits ? kNever : 2 * kBeamSpread,
        .prior = kCompletionPriorWeight,
        .missing_letter = kMissingLetter};
    BeamSearch(trie, scratch_.table, limits, scratch_.beam).run([&](NodeIndex node, Cost edits) {
      if (edits > 0) edits += kPrefixTypo;
      queue.push({edits + kCompletionPriorWeight(trie.node(node).bound), edits, node,
                  static_cast<uint32_t>(is_too_far.size()), false});
      is_too_far.push_back(false);
      return ceiling;
    });

    size_t found = 0;
    for (size_t step = 0; step < wanted_ * kDescentsPerWord && !queue.empty(); ++step) {
      const Waiting next = queue.top();
      queue.pop();
      if (next.estimate >= ceiling) break;
      if (is_too_far[next.prefix]) continue;
      if (next.is_word) {
        const std::optional<bool> is_new = add_word(trie, next);
        is_too_far[next.prefix] = !is_new;
        if (is_new == true && ++found == wanted_) return next.estimate;
      } else {
        enqueue_below(trie, next, queue);
      }
    }
    return ceiling;
  }

  template <typename Trie, typename Queue>
  void enqueue_below(Trie& trie, const Waiting& parent, Queue& queue) {
    const TrieNode node = trie.node(parent.node);
    if ((node.next & kWordEnd) != 0) {
      Waiting word = parent;
      word.is_word = true;
      word.first_word = node.word;
      if constexpr (Trie::kIsSorted) {
        word.estimate = word.edits + kCompletionPriorWeight(model_.vocabulary()->cost(node.word));
      }
      queue.push(word);
    }
    trie.for_each_child(parent.node, [&](NodeIndex index, const TrieNode& child) {
      Cost estimate = parent.edits + kCompletionPriorWeight(child.bound);
      WordId first_word = 0;
      if constexpr (Trie::kIsSorted) {
        if ((child.next & kWordEnd) == 0 || child.first_child == 0) first_word = child.word;
      } else {
        // Without counts, the shorter word is the more probable.
        estimate += kPerCompletedLetter * (parent.letters_added + 1 + trie.letters_to_word(index));
      }
      queue.push({estimate, parent.edits, index, parent.prefix, false, parent.letters_added + 1,
                  first_word});
      return true;
    });
  }

  // These tell whether the word is new, or nothing if it is too many edits away.
  std::optional<bool> add_word(const StoredTrie& trie, const Waiting& word) {
    return add_counted(trie.node(word.node).word, word.edits);
  }

  std::optional<bool> add_word(const AutomatonTrie& trie, const Waiting& word) {
    if (added_nodes_.find(word.node)) return false;
    const std::string entry = trie.text(word.node);
    if (word.edits > 0 && !is_in_reach(fold_letters(entry))) return std::nullopt;
    added_nodes_[word.node] = true;
    const WordModel::Prior prior = model_.prior_of(entry);
    if (prior.word != kNoWord) return add_counted(prior.word, word.edits);
    add(entry, word.edits, prior.cost, 0);
    return true;
  }

  std::optional<bool> add_counted(WordId word, Cost edits) {
    if (added_words_.find(word)) return false;
    const Vocabulary& vocabulary = *model_.vocabulary();
    if (edits > 0 && !is_in_reach(fold_letters(vocabulary.usual_form(word)))) return std::nullopt;
    added_words_[word] = true;
    const Cost context = context_ ? context_->adjustment(token_of(word), neighbours_) : 0;
    vocabulary.for_each_form(word, [&](std::string_view form, Cost extra) {
      add(form, edits, vocabulary.cost(word) + extra, context);
    });
    return true;
  }

  void add(std::string_view entry, Cost edits, Cost prior, Cost context) {
    const Cost channel = edits + (typed_.folded.empty() ? 0 : case_cost(typed_, entry, model_));
    candidates_.push_back({std::string(entry), &model_, channel, prior,
                           channel + kCompletionPriorWeight(prior + context)});
  }

  // A word that is rare in general may be the obvious one here.
  void add_followers() {
    const auto starts_right = [&](Token token) {
      if (token == kSentenceBoundary) return false;
      const std::string_view form = model_.vocabulary()->usual_form(token - 1);
      return starts_with_folded(form, typed_.folded);
    };
    std::span<const Token> tokens = context_->followers(neighbours_.second_last, neighbours_.last);
    size_t added = 0;
    for (const Token token : tokens.first(std::min(tokens.size(), kMaxFollowersRead))) {
      if (added < 4 * wanted_ && starts_right(token)) added += add_counted(token - 1, 0) == true;
    }
    std::vector<std::pair<Cost, Token>> likely;
    tokens = context_->followers(neighbours_.last);
    for (const Token& token : tokens.first(std::min(tokens.size(), kMaxFollowersRead))) {
      if (starts_right(token)) likely.emplace_back(context_->follower_cost(token), token);
    }
    const auto end = likely.begin() + std::min(likely.size(), wanted_);
    std::ranges::partial_sort(likely, end);
    for (auto follower = likely.begin(); follower != end; ++follower) {
      add_counted(follower->second - 1, 0);
    }
  }

  std::u32string comparable(const std::u32string& folded) const {
    return limits_.max_edits ? folded : model_.channel().plain_letters(folded);
  }

  bool is_in_reach(const std::u32string& folded) const {
    return edits_to_prefix(compared_, comparable(folded)) <= max_edits_;
  }

  SearchScratch& scratch_;
  WordModel& model_;
  const TypedWord& typed_;
  const CompletionLimits& limits_;
  std::vector<Candidate>& candidates_;
  unsigned max_edits_;
  const ContextModel* context_;
  Neighbours neighbours_;
  size_t wanted_;
  std::u32string compared_;
  IntegerMap<bool> added_words_;
  IntegerMap<bool> added_nodes_;
};

}  // namespace

void add_completions(SearchScratch& scratch, const TypedWord& typed, const CompletionLimits& limits,
                     std::vector<Candidate>& candidates) {
  Completer(scratch, typed, limits, candidates).run();
}

void keep_exact_case(std::vector<Candidate>& candidates, const TypedWord& typed,
                     const Lexicon& lexicon) {
  const std::string prefix = with_apostrophe(typed.plain, typed.apostrophe);
  const auto changes_case = [&](const Candidate& candidate) {
    return !as_typed(candidate.entry, typed, lexicon.casing()).starts_with(prefix);
  };
  if (!std::ranges::all_of(candidates, changes_case)) std::erase_if(candidates, changes_case);
}

}  // namespace emend::ranking
