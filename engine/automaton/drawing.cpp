#include "automaton/drawing.h"

#include <unicode/uchar.h>

#include <algorithm>
#include <cstdio>
#include <vector>

#include "support/error.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

std::string arc_label(char32_t letter) {
  std::string label;
  if (!u_isgraph(static_cast<UChar32>(letter)) ||
      u_charType(static_cast<UChar32>(letter)) == U_FORMAT_CHAR) {
    char number[16];
    return label.append(
        number, std::snprintf(number, sizeof number, "U+%04X", static_cast<unsigned>(letter)));
  }
  if (letter == '"' || letter == '\\') label += '\\';
  append_code_point(label, letter);
  return label;
}

}  // namespace

std::string draw_automaton(const StateStore& store, StateStore::Id root, DrawingShape shape) {
  std::string nodes;
  std::string edges;
  std::vector<StateStore::Id> drawn{root};
  for (size_t number = 0; number < drawn.size(); ++number) {
    if (drawn.size() > kMaxDrawnStates) {
      throw Error(ErrorCode::kLimitExceeded,
                  "too large to draw: the limit is " + std::to_string(kMaxDrawnStates) + " states");
    }
    nodes += "  " + std::to_string(number) +
             (store.value(drawn[number]) != 0 ? " [shape=doublecircle];\n" : ";\n");
    for (const StateStore::Arc& arc : store.arcs(drawn[number])) {
      const size_t target = shape == DrawingShape::kTrie
                                ? drawn.size()
                                : std::ranges::find(drawn, arc.target) - drawn.begin();
      if (target == drawn.size()) drawn.push_back(arc.target);
      edges += "  " + std::to_string(number) + " -> " + std::to_string(target) + " [label=\"" +
               arc_label(arc.label) + "\"];\n";
    }
  }
  return "digraph dictionary {\n  rankdir=LR;\n  node [shape=circle];\n" + nodes + edges + "}\n";
}

}  // namespace emend
