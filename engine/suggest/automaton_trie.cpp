#include "suggest/automaton_trie.h"

#include <algorithm>

#include "unicode/code_points.h"

namespace emend::ranking {

AutomatonTrie::AutomatonTrie(const Dfa& words, const Letters& letters, Cost bound)
    : words_(words), bound_(to_byte(bound)) {
  for (const char32_t code_point : words.alphabet()) {
    const Letter letter = letters.find(fold_letter(code_point));
    symbols_.push_back({letter, letters.set_of(letter)});
  }
  if (symbols_.empty()) symbols_.push_back({});
  clear();
}

void AutomatonTrie::clear() {
  nodes_.clear();
  add(kRoot, 0, words_.root());
}

void AutomatonTrie::add(NodeIndex parent, Dfa::Symbol symbol, Dfa::State state) {
  LetterSet next = is_suggestible(words_.value(state)) ? kWordEnd : 0;
  const Dfa::Arcs arcs = words_.arcs(state);
  for (uint32_t arc = 0; arc < arcs.size(); ++arc) next |= symbols_[arcs.symbol(arc)].set;
  nodes_.push_back({{.letter = symbols_[symbol].letter,
                     .bound = bound_,
                     .next = next,
                     .below = arcs.size() > 0 ? kEveryLetter : 0},
                    state,
                    symbol,
                    parent});
}

void AutomatonTrie::unfold(NodeIndex parent) {
  nodes_[parent].first_child = static_cast<NodeIndex>(nodes_.size());
  const Dfa::Arcs arcs = words_.arcs(state(parent));
  for (uint32_t arc = 0; arc < arcs.size(); ++arc) add(parent, arcs.symbol(arc), arcs.target(arc));
  nodes_[parent].children_end = static_cast<NodeIndex>(nodes_.size());
}

std::string AutomatonTrie::text(NodeIndex index) const {
  std::u32string reversed;
  for (; index != kRoot; index = nodes_[index].parent) reversed += code_point(index);
  std::ranges::reverse(reversed);
  return to_utf8(reversed);
}

}  // namespace emend::ranking
