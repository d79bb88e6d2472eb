#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "automaton/expression.h"
#include "support/integer_map.h"

namespace emend {

inline constexpr size_t kMaxNfaStates = 100'000;
// In transitions made and NFA states visited. It bounds both the time and the memory of the subset
// construction.
inline constexpr size_t kMaxDeterminizationWork = 40'000'000;

// A query that accepts the words that all of some expressions describe. They become an NFA
// (Thompson, 1968), and the DFA of its subsets is built only as far as a walk asks for it:
// `.*a.{40}` has 2^41 states, but a dictionary leads to few of them. Passing either limit throws an
// Error. It serves one thread.
class ExpressionAutomaton {
 public:
  using State = uint32_t;

  // The expressions must outlive this. With none, every word is accepted.
  explicit ExpressionAutomaton(std::span<const Expression> expressions);

  State start() const { return start_; }
  void step(State from, char32_t letter, State& to) {
    const uint64_t key = uint64_t{from} << 32 | letter;
    const State* known = transitions_.find(key);
    to = known != nullptr ? *known : transitions_[key] = make_transition(from, letter);
  }
  bool accepts(State state) const { return subsets_[state].accepts; }
  static bool can_accept(State state) { return state != kDead; }

 private:
  static constexpr State kDead = 0;
  using Nodes = std::vector<uint32_t>;

  // Reads one of `letters`; without them, it is left at once for any of `targets`. A final one has
  // neither.
  struct Node {
    const std::vector<LetterRange>* letters;
    Nodes targets;
    uint32_t expression;
    uint32_t last_visit = 0;
  };
  struct Subset {
    const Nodes* nodes;
    bool accepts;
  };

  uint32_t add_node(const std::vector<LetterRange>* letters, Nodes targets);
  // Returns the node from which `expression` is read on the way to `next`.
  uint32_t compile(const Expression& expression, uint32_t next);
  uint32_t compile_repeat(const Expression& repeat, uint32_t next);

  State make_transition(State from, char32_t letter);
  State state_of_closure(Nodes pending);
  void spend(size_t work);

  std::vector<Node> nodes_;
  uint32_t expression_count_ = 0;
  uint32_t visit_ = 0;
  size_t work_ = 0;
  std::map<Nodes, State> states_;
  std::vector<Subset> subsets_{{nullptr, false}};
  IntegerMap<State> transitions_;
  State start_ = kDead;
};

}  // namespace emend
