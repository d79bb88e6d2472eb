// A best-first search over (prefix, letters matched). It enters only prefixes below which the
// remaining letters can still be found: a stored trie knows the letters below each node, and for an
// automaton one pass over its states tells how much of the abbreviation each can finish.

#include "suggest/search/subsequence.h"

#include <algorithm>
#include <queue>
#include <tuple>

#include "suggest/tuning.h"
#include "support/integer_map.h"
#include "unicode/code_points.h"

namespace emend::ranking {
namespace {

constexpr Cost kSkippedLetter = from_nats(0.25);
constexpr Cost kBrokenRun = from_nats(1.5);
constexpr Cost kStartInsidePart = from_nats(3);
constexpr Cost kStartAtLaterPart = from_nats(0.75);
constexpr Weight kAbbreviationPriorWeight = Weight(0.4);
constexpr size_t kMaxAbbreviationSteps = 200'000;

// How far a match has come, and what the word's last letter was.
struct Progress {
  enum Last : uint8_t { kNothing, kMatched, kSeparator, kSmall, kOther, kKinds };

  uint8_t matched = 0;
  Last last = kNothing;

  size_t index() const { return size_t{matched} * kKinds + last; }
};

// A letter of a word, as matching sees it.
struct WordLetter {
  explicit WordLetter(char32_t code_point)
      : folded(fold_letter(code_point)),
        plain(without_marks(folded)),
        is_upper(is_capital(code_point)),
        kind(is_small_letter(code_point)                               ? Progress::kSmall
             : code_point < 0x80 && !is_ascii_alphanumeric(code_point) ? Progress::kSeparator
                                                                       : Progress::kOther) {}

  bool matches(char32_t typed) const { return typed == folded || typed == plain; }

  char32_t folded;
  char32_t plain;
  bool is_upper;
  Progress::Last kind;
};

// Calls `visit(progress, cost)` for skipping `letter` and, if it is the next one typed, matching
// it.
template <typename Visit>
void for_each_move(std::u32string_view typed, Progress from, const WordLetter& letter,
                   Visit&& visit) {
  const bool is_done = from.matched == typed.size();
  visit(Progress{from.matched, is_done ? Progress::kMatched : letter.kind}, kSkippedLetter);
  if (is_done || !letter.matches(typed[from.matched])) return;
  Cost cost = letter.folded == typed[from.matched] ? 0 : kSkippedLetter;
  if (from.last != Progress::kNothing && from.last != Progress::kMatched) {
    const bool starts_part =
        from.last == Progress::kSeparator || (from.last == Progress::kSmall && letter.is_upper);
    if (from.matched == 0) {
      cost += starts_part ? kStartAtLaterPart : kStartInsidePart;
    } else if (!starts_part) {
      cost += kBrokenRun;
    }
  }
  visit(Progress{static_cast<uint8_t>(from.matched + 1), Progress::kMatched}, cost);
}

// For each state of an automaton: how many letters must have been matched on reaching it.
class Feasibility {
 public:
  Feasibility(const Dfa& words, std::span<const WordLetter> symbols, std::u32string_view typed)
      : words_(words), length_(typed.size()), known_(words.root() + 1) {
    for (const WordLetter& letter : symbols) {
      uint64_t places = 0;
      for (size_t place = 0; place < typed.size(); ++place) {
        places |= uint64_t{letter.matches(typed[place])} << place;
      }
      places_.push_back(places);
    }
  }

  // More than there are if no word lies below.
  size_t letters_needed(Dfa::State state, size_t depth = 0) {
    if (known_[state] != 0) return known_[state] - 1;
    size_t needed = is_suggestible(words_.value(state)) ? length_ : length_ + 1;
    const Dfa::Arcs arcs = words_.arcs(depth < kMaxWordLength ? state : Dfa::kDead);
    for (uint32_t arc = 0; arc < arcs.size() && needed > 0; ++arc) {
      const Dfa::State target = arcs.target(arc);
      size_t below = known_[target] != 0 ? known_[target] - 1 : letters_needed(target, depth + 1);
      if (below - 1 < length_) below -= (places_[arcs.symbol(arc)] >> (below - 1)) & 1;
      needed = std::min(needed, below);
    }
    known_[state] = static_cast<uint8_t>(needed + 1);
    return needed;
  }

 private:
  const Dfa& words_;
  size_t length_;
  std::vector<uint64_t> places_;  // By symbol: a bit for each typed letter that it matches.
  std::vector<uint8_t> known_;    // By state: the answer plus one. No state lies past the root.
};

// Calls `found(node)` for up to `count` words, the cheapest first.
template <typename Trie, typename LetterOf, typename CanFinish, typename Found>
void search_abbreviation(Trie& trie, std::u32string_view typed, size_t count, LetterOf letter_of,
                         CanFinish can_finish, Found found) {
  struct Step {
    Cost estimate;
    Cost cost;
    NodeIndex node;
    Progress progress;

    bool operator>(const Step& other) const {
      return std::tuple(estimate, other.progress.index(), other.node) >
             std::tuple(other.estimate, progress.index(), node);
    }
  };
  std::priority_queue<Step, std::vector<Step>, std::greater<>> queue;
  IntegerMap<bool> visited;
  if (can_finish(kRoot, trie.node(kRoot), 0)) queue.push({});
  const size_t max_steps = std::max(kMaxAbbreviationSteps, count * 20);
  while (count > 0 && !queue.empty() && visited.size() < max_steps) {
    const Step step = queue.top();
    queue.pop();
    if (std::exchange(visited[uint64_t{step.node} << 16 | step.progress.index()], true)) continue;
    if (step.progress.matched == typed.size() && (trie.node(step.node).next & kWordEnd) != 0) {
      found(step.node);
      --count;
    }
    trie.for_each_child(step.node, [&](NodeIndex index, const TrieNode& child) {
      for_each_move(typed, step.progress, letter_of(index, child), [&](Progress to, Cost cost) {
        if (!can_finish(index, child, to.matched)) return;
        // A match that has not begun by now will pay for its start.
        Cost to_come = to.matched == 0 ? kStartAtLaterPart : 0;
        if constexpr (!Trie::kIsSorted) {
          const auto unmatched = static_cast<int>(typed.size() - to.matched);
          to_come += kSkippedLetter * std::max(trie.letters_to_word(index) - unmatched, 0);
        }
        cost += step.cost;
        queue.push({cost + to_come + kAbbreviationPriorWeight(child.bound), cost, index, to});
      });
      return true;
    });
  }
}

std::vector<WordLetter> word_letters(std::u32string_view code_points) {
  return {code_points.begin(), code_points.end()};
}

void find_counted(WordModel& model, std::u32string_view typed, size_t count,
                  std::vector<std::string>& entries) {
  const Vocabulary& vocabulary = *model.vocabulary();
  const Letters& letters = model.letters();
  const std::vector<WordLetter> traits = word_letters(U' ' + std::u32string(letters.code_points()));
  std::vector<LetterSet> rest(typed.size() + 1);
  for (size_t index = typed.size(); index-- > 0;) {
    rest[index] = rest[index + 1] | letters.set_of(letters.find(typed[index]));
  }
  const StoredTrie& trie = vocabulary.trie();
  search_abbreviation(
      trie, typed, count,
      [&](NodeIndex, const TrieNode& node) -> const WordLetter& {
        return traits[node.letter < traits.size() ? node.letter : 0];
      },
      [&](NodeIndex, const TrieNode& node, size_t matched) {
        return (rest[matched] & ~node.below) == 0;
      },
      [&](NodeIndex node) {
        vocabulary.for_each_form(trie.node(node).word,
                                 [&](std::string_view form, Cost) { entries.emplace_back(form); });
      });
}

void find_in_automaton(SearchScratch& scratch, std::u32string_view typed, size_t count,
                       std::vector<std::string>& entries) {
  const Dfa& words = scratch.model.dictionary().words();
  const std::vector<WordLetter> traits =
      word_letters({words.alphabet().data(), words.alphabet().size()});
  Feasibility feasibility(words, traits, typed);
  AutomatonTrie& trie = scratch.fresh_automaton();
  search_abbreviation(
      trie, typed, count,
      [&](NodeIndex index, const TrieNode&) -> const WordLetter& {
        return traits[trie.symbol(index)];
      },
      [&](NodeIndex index, const TrieNode&, size_t matched) {
        return feasibility.letters_needed(trie.state(index)) <= matched;
      },
      [&](NodeIndex node) { entries.push_back(trie.text(node)); });
}

}  // namespace

SubsequenceMatch match_subsequence(const TypedWord& typed, std::string_view word) {
  struct Cell {
    Cost cost = kNever;
    Progress progress;
    Progress from;
  };
  const std::vector<WordLetter> letters = word_letters(to_utf32(word));
  const size_t width = (typed.folded.size() + 1) * Progress::kKinds;
  std::vector<Cell> cells((letters.size() + 1) * width);
  cells[0].cost = 0;
  for (size_t done = 0; done < letters.size(); ++done) {
    for (const Cell& cell : std::span(cells).subspan(done * width, width)) {
      if (cell.cost == kNever) continue;
      for_each_move(typed.folded, cell.progress, letters[done], [&](Progress to, Cost cost) {
        Cell& next = cells[(done + 1) * width + to.index()];
        if (cell.cost + cost < next.cost) next = {cell.cost + cost, to, cell.progress};
      });
    }
  }
  Progress progress{static_cast<uint8_t>(typed.folded.size()), Progress::kMatched};
  SubsequenceMatch match{cells[letters.size() * width + progress.index()].cost};
  for (size_t done = letters.size(); match.cost < kNever && done > 0; --done) {
    const Progress from = cells[done * width + progress.index()].from;
    if (from.matched < progress.matched) match.positions.insert(match.positions.begin(), done - 1);
    progress = from;
  }
  return match;
}

void add_subsequence_matches(SearchScratch& scratch, const TypedWord& typed, size_t count,
                             std::vector<Candidate>& candidates) {
  WordModel& model = scratch.model;
  const size_t wanted = 2 * count + kExtraCandidates;
  std::vector<std::string> entries;
  if (model.vocabulary()) find_counted(model, typed.folded, wanted, entries);
  // Even where every word is counted: only the automaton shows the capitals inside a word.
  find_in_automaton(scratch, typed.folded, wanted, entries);
  std::ranges::sort(entries);
  entries.erase(std::unique(entries.begin(), entries.end()), entries.end());

  const ContextModel* context = typed.nearby.empty() ? nullptr : model.context();
  const Neighbours neighbours = model.neighbours(typed.nearby);
  for (std::string& entry : entries) {
    const Cost channel = match_subsequence(typed, entry).cost +
                         kAbbreviationPriorWeight(case_cost(typed, entry, model));
    WordModel::Prior prior = model.prior_of(entry);
    // An estimate is mostly length, which the skipped letters have paid for.
    if (prior.word == kNoWord) prior.cost = (prior.cost + 2 * model.least_uncounted_prior()) / 3;
    const Cost adjustment = context ? context->adjustment(token_of(prior.word), neighbours) : 0;
    candidates.push_back({std::move(entry), &model, channel, prior.cost,
                          channel + kAbbreviationPriorWeight(prior.cost + adjustment)});
  }
}

}  // namespace emend::ranking
