#include "suggest/model/automaton_trie.h"

#include <algorithm>

#include "suggest/tuning.h"
#include "unicode/casing.h"
#include "unicode/code_points.h"

namespace emend::ranking {
namespace {

constexpr uint8_t kMaxJoins = 4;
// Short parts can be strung together into almost anything.
constexpr Cost kUsualPartLength = 5;

Cost shortness_cost(Cost part_length) {
  return kShortPartLetter * std::max(kUsualPartLength - part_length, 0);
}

}  // namespace

AutomatonTrie::AutomatonTrie(const CompoundParts& parts, const Letters& letters, Cost bound)
    : words_(*parts.dfa), parts_(parts), bound_(to_byte(bound)) {
  for (const char32_t code_point : words_.alphabet()) {
    const Letter letter = letters.find(fold_letter(code_point));
    symbols_.push_back({letter, letters.set_of(letter)});
  }
  if (symbols_.empty()) symbols_.push_back({});
  const Dfa::Arcs arcs = words_.arcs(parts.ends != 0 ? words_.root() : Dfa::kDead);
  for (uint32_t arc = 0; arc < arcs.size(); ++arc) {
    part_starts_.push_back(child_of(kRoot, {.joins = 1}, arcs.symbol(arc), arcs.target(arc)));
  }
  clear();
}

void AutomatonTrie::clear() {
  nodes_.assign(1, child_of(kRoot, {{.bound = bound_}}, 0, words_.root()));
  nodes_[kRoot].part_length = 0;
}

bool AutomatonTrie::can_join(const Node& node) const {
  return (words_.value(node.state) & (node.joins == 0 ? parts_.begins : parts_.continues)) != 0 &&
         node.part_length >= parts_.shortest_part && node.joins < kMaxJoins;
}

AutomatonTrie::Node AutomatonTrie::child_of(NodeIndex parent, const Node& before,
                                            Dfa::Symbol symbol, Dfa::State state) const {
  Node child{.state = state,
             .symbol = symbol,
             .parent = parent,
             .joins = before.joins,
             .part_length = static_cast<uint8_t>(before.part_length + 1)};
  const uint32_t value = words_.value(state);
  const bool is_word = parts_.ends == 0 ? is_suggestible(value)
                                        : (value & parts_.ends) != 0 && child.joins > 0 &&
                                              child.part_length >= parts_.shortest_part;
  LetterSet next = parts_.ends != 0 && can_join(child) ? ~kWordEnd : 0;
  const Dfa::Arcs arcs = words_.arcs(state);
  for (uint32_t arc = 0; arc < arcs.size(); ++arc) next |= symbols_[arcs.symbol(arc)].set;
  child.summary = {.letter = symbols_[symbol].letter,
                   .bound = before.summary.bound,
                   .next = next | (is_word ? kWordEnd : 0),
                   .below = next != 0 ? kEveryLetter : 0};
  return child;
}

void AutomatonTrie::unfold(NodeIndex parent) {
  nodes_[parent].first_child = static_cast<NodeIndex>(nodes_.size());
  const Node node = nodes_[parent];
  const Dfa::Arcs arcs = words_.arcs(node.state);
  for (uint32_t arc = 0; arc < arcs.size(); ++arc) {
    nodes_.push_back(child_of(parent, node, arcs.symbol(arc), arcs.target(arc)));
  }
  if (can_join(node)) {
    const bool allows_capital = code_point(parent) == U'-';
    for (Node start : part_starts_) {
      if (!allows_capital && is_capital(words_.code_point_of(start.symbol))) continue;
      start.parent = parent;
      start.joins += node.joins;
      start.summary.bound =
          to_byte(node.summary.bound + kCompoundJoin + shortness_cost(node.part_length));
      nodes_.push_back(start);
    }
  }
  nodes_[parent].children_end = static_cast<NodeIndex>(nodes_.size());
}

Cost AutomatonTrie::compounding_cost(NodeIndex index) const {
  return node(index).bound - bound_ + shortness_cost(nodes_[index].part_length);
}

int AutomatonTrie::letters_to_word(NodeIndex index) {
  shortest_.resize(words_.root() + 1);
  return shortest_from(state(index), 0);
}

int AutomatonTrie::shortest_from(Dfa::State state, size_t depth) {
  constexpr int kNoWordBelow = 254;
  if (shortest_[state] != 0) return shortest_[state] - 1;
  int shortest = is_suggestible(words_.value(state)) ? 0 : kNoWordBelow;
  const Dfa::Arcs arcs = words_.arcs(depth < kMaxWordLength ? state : Dfa::kDead);
  for (uint32_t arc = 0; arc < arcs.size() && shortest > 1; ++arc) {
    shortest = std::min(shortest, 1 + shortest_from(arcs.target(arc), depth + 1));
  }
  shortest_[state] = static_cast<uint8_t>(shortest + 1);
  return shortest;
}

std::string AutomatonTrie::text(NodeIndex index) const {
  std::u32string reversed;
  for (; index != kRoot; index = nodes_[index].parent) reversed += code_point(index);
  std::ranges::reverse(reversed);
  return to_utf8(reversed);
}

}  // namespace emend::ranking
