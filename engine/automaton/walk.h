#pragma once

#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "automaton/dfa.h"
#include "automaton/query.h"
#include "support/integer_map.h"

namespace emend {

inline constexpr size_t kMaxRememberedDeadEnds = size_t{1} << 22;

// The words of a Dfa that a query accepts, one at a time and in code point order.
//
// A Dfa of a megabyte can hold 10^10 words, most of them behind the same few states. So where a
// query's states are numbers, each pair of states that led to no word is remembered and never
// entered again. The time is then bounded by the pairs and the answers, not by the words.
template <QueryAutomaton Query>
class Walk {
 public:
  // Tells from a state's value, which may be 0, whether a word ends there.
  using IsWord = bool (*)(uint32_t value);

  Walk(const Dfa& dfa, Query& query, IsWord is_word)
      : dfa_(dfa), query_(query), is_word_(is_word), path_(2) {
    path_[0] = {dfa.root(), query.start(), dfa.arcs(dfa.root())};
  }

  // Moves to the next word, if there is one.
  bool next() {
    for (;;) {
      Step& step = path_[word_.size()];
      if (step.next_arc < step.arcs.size() && word_.size() < kMaxWordLength) {
        if (enter(step) && is_at_word()) break;
      } else if (word_.empty()) {
        return false;
      } else {
        leave(step);
      }
    }
    ++words_found_;
    return true;
  }

  std::u32string_view word() const { return word_; }

 private:
  static constexpr bool kRemembers = std::is_same_v<typename Query::State, uint32_t>;

  struct Step {
    Dfa::State state = Dfa::kDead;
    typename Query::State query_state{};
    Dfa::Arcs arcs;
    uint32_t next_arc = 0;
    uint64_t words_before = 0;
  };

  static uint64_t pair_of(const Step& step) {
    return uint64_t{step.state} << 32 | step.query_state;
  }

  bool enter(Step& from) {
    const uint32_t arc = from.next_arc++;
    const char32_t letter = dfa_.code_point_of(from.arcs.symbol(arc));
    Step& to = path_[word_.size() + 1];
    query_.step(from.query_state, letter, to.query_state);
    if (!query_.can_accept(to.query_state)) return false;
    to.state = from.arcs.target(arc);
    if constexpr (kRemembers) {
      if (dead_ends_.find(pair_of(to)) != nullptr) return false;
    }
    to.arcs = dfa_.arcs(to.state);
    to.next_arc = 0;
    to.words_before = words_found_;
    word_.push_back(letter);
    if (path_.size() < word_.size() + 2) path_.emplace_back();
    return true;
  }

  void leave(const Step& step) {
    if constexpr (kRemembers) {
      // A state with one arc is as quickly tried again as looked up.
      if (step.words_before == words_found_ && step.arcs.size() > 1 &&
          dead_ends_.size() < kMaxRememberedDeadEnds) {
        dead_ends_[pair_of(step)] = true;
      }
    }
    word_.pop_back();
  }

  bool is_at_word() const {
    const Step& step = path_[word_.size()];
    return query_.accepts(step.query_state) && is_word_(dfa_.value(step.state));
  }

  const Dfa& dfa_;
  Query& query_;
  IsWord is_word_;
  std::vector<Step> path_;  // A step for each prefix of the word, and room for one more.
  std::u32string word_;
  uint64_t words_found_ = 0;
  IntegerMap<bool> dead_ends_;
};

}  // namespace emend
