// A question to a dictionary is a second automaton, walked in step with it. This is all that it
// must offer.
#pragma once

#include <concepts>
#include <cstdint>

namespace emend {

// step() writes into a state that the caller owns, so large states are never copied. can_accept()
// may be hopeful, but once it is false no longer word may be accepted.
template <typename Query>
concept QueryAutomaton = requires(Query& query, const typename Query::State& from,
                                  typename Query::State& to) {
  { query.start() } -> std::same_as<typename Query::State>;
  query.step(from, char32_t{}, to);
  { query.accepts(from) } -> std::same_as<bool>;
  { query.can_accept(from) } -> std::same_as<bool>;
};

// Accepts what both accept.
template <QueryAutomaton First, QueryAutomaton Second>
class BothQueries {
 public:
  struct State {
    typename First::State first;
    typename Second::State second;
  };

  BothQueries(First& first, Second& second) : first_(first), second_(second) {}

  State start() { return {first_.start(), second_.start()}; }
  void step(const State& from, char32_t letter, State& to) {
    first_.step(from.first, letter, to.first);
    if (first_.can_accept(to.first)) second_.step(from.second, letter, to.second);
  }
  bool accepts(const State& state) const {
    return first_.accepts(state.first) && second_.accepts(state.second);
  }
  bool can_accept(const State& state) const {
    return first_.can_accept(state.first) && second_.can_accept(state.second);
  }

 private:
  First& first_;
  Second& second_;
};

}  // namespace emend
