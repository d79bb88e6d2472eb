#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "automaton/expression.h"
#include "dictionary/lexicon.h"
#include "distance/metric.h"

namespace emend {

// The conditions that a word must all meet. Case counts in each.
struct WordQuery {
  std::vector<Expression> expressions;
  std::optional<std::string> near;  // Within `limit` edits of this.
  Metric metric = Metric::kLevenshtein;
  Cost limit = 1;
  bool only_suggestible = false;
};

// `distance` is 0 without WordQuery::near. Returning false ends the query.
using WordVisitor = std::function<bool(std::string_view word, Cost distance)>;

// Visits each word once, in code point order, as it is found: there may be billions.
void query_words(const Lexicon& lexicon, const WordQuery& query, const WordVisitor& visit);

}  // namespace emend
