#include "automaton/expression_automaton.h"

#include <algorithm>
#include <string>

#include "support/error.h"

namespace emend {
namespace {

// What an entry in the table of transitions weighs against a visit to a node.
constexpr size_t kTransitionWork = 8;

bool is_among(const std::vector<LetterRange>& ranges, char32_t letter) {
  const auto range = std::ranges::lower_bound(ranges, letter, {}, &LetterRange::last);
  return range != ranges.end() && range->first <= letter;
}

}  // namespace

ExpressionAutomaton::ExpressionAutomaton(std::span<const Expression> expressions) {
  Nodes starts;
  for (const Expression& expression : expressions) {
    starts.push_back(compile(expression, add_node(nullptr, {})));
    ++expression_count_;
  }
  start_ = state_of_closure(std::move(starts));
}

uint32_t ExpressionAutomaton::add_node(const std::vector<LetterRange>* letters, Nodes targets) {
  if (nodes_.size() == kMaxNfaStates) {
    throw Error(ErrorCode::kLimitExceeded,
                "with its repeats written out, the pattern passes the limit of " +
                    std::to_string(kMaxNfaStates) + " NFA states");
  }
  nodes_.push_back({letters, std::move(targets), expression_count_});
  return nodes_.size() - 1;
}

uint32_t ExpressionAutomaton::compile(const Expression& expression, uint32_t next) {
  Nodes branches;
  switch (expression.kind) {
    case Expression::Kind::kLetter:
      return add_node(&expression.letters, {next});
    case Expression::Kind::kRepeat:
      return add_node(nullptr, {compile_repeat(expression, next)});
    case Expression::Kind::kChoice:
      for (const Expression& part : expression.parts) branches.push_back(compile(part, next));
      break;
    case Expression::Kind::kSequence:
      for (size_t index = expression.parts.size(); index-- > 0;)
        next = compile(expression.parts[index], next);
      branches.push_back(next);
      break;
  }
  return add_node(nullptr, std::move(branches));
}

uint32_t ExpressionAutomaton::compile_repeat(const Expression& repeat, uint32_t next) {
  const Expression& part = repeat.parts.front();
  uint32_t entry = next;
  if (repeat.most == Expression::kUnbounded) {
    entry = add_node(nullptr, {next});
    const uint32_t body = compile(part, entry);
    nodes_[entry].targets.push_back(body);
  } else {
    for (size_t copy = repeat.least; copy < repeat.most; ++copy)
      entry = add_node(nullptr, {compile(part, entry), next});
  }
  for (size_t copy = 0; copy < repeat.least; ++copy) entry = compile(part, entry);
  return entry;
}

ExpressionAutomaton::State ExpressionAutomaton::make_transition(State from, char32_t letter) {
  if (from == kDead) return kDead;
  spend(kTransitionWork + subsets_[from].nodes->size());
  Nodes reached;
  for (const uint32_t index : *subsets_[from].nodes) {
    const Node& node = nodes_[index];
    if (node.letters != nullptr && is_among(*node.letters, letter))
      reached.push_back(node.targets.front());
  }
  return state_of_closure(std::move(reached));
}

ExpressionAutomaton::State ExpressionAutomaton::state_of_closure(Nodes pending) {
  ++visit_;
  Nodes subset;
  size_t finals = 0;
  while (!pending.empty()) {
    const uint32_t index = pending.back();
    pending.pop_back();
    Node& node = nodes_[index];
    if (node.last_visit == visit_) continue;
    node.last_visit = visit_;
    spend(1);
    if (node.letters == nullptr && !node.targets.empty()) {
      pending.insert(pending.end(), node.targets.begin(), node.targets.end());
    } else {
      subset.push_back(index);
      finals += node.letters == nullptr;
    }
  }
  std::ranges::sort(subset);
  uint32_t alive = 0;  // Nodes are in the order of their expressions, each of which needs one here.
  for (const uint32_t index : subset) alive += nodes_[index].expression == alive;
  if (alive < expression_count_) return kDead;
  const auto [entry, is_new] = states_.emplace(std::move(subset), subsets_.size());
  if (is_new) subsets_.push_back({&entry->first, finals == expression_count_});
  return entry->second;
}

void ExpressionAutomaton::spend(size_t work) {
  work_ += work;
  if (work_ > kMaxDeterminizationWork) {
    throw Error(ErrorCode::kLimitExceeded,
                "on this dictionary, the pattern's DFA passes the limit of " +
                    std::to_string(kMaxDeterminizationWork) +
                    " steps to build; simplify the pattern");
  }
}

}  // namespace emend
