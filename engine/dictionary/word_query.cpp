#include "dictionary/word_query.h"

#include <list>

#include "automaton/expression_automaton.h"
#include "automaton/walk.h"
#include "dictionary/near_search.h"
#include "distance/bitap.h"
#include "distance/distance.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

constexpr size_t kUsualNearWords = 24;

// For a few edits, where the near words are few enough to be gathered and then sorted.
void visit_near_words(const Lexicon& lexicon, const WordQuery& query, std::u32string_view pattern,
                      const WordVisitor& visit) {
  const NearQuestion question{pattern, query.metric, query.limit,
                              query.only_suggestible ? is_suggestible : is_correct};
  std::vector<NearWord> found;
  found.reserve(kUsualNearWords);
  for (const SharedDictionary& dictionary : lexicon.dictionaries()) {
    add_near_words(dictionary->words(), dictionary->near_index(), question, found);
  }
  if (found.empty()) return;
  std::ranges::sort(found, [](const NearWord& one, const NearWord& other) {
    const int order = one.word.compare(other.word);
    return order != 0 ? order < 0 : one.distance < other.distance;
  });
  const auto is_same = [](const NearWord& one, const NearWord& other) {
    return one.word == other.word;
  };
  found.erase(std::unique(found.begin(), found.end(), is_same), found.end());
  if (!query.expressions.empty()) {
    ExpressionAutomaton described(query.expressions);
    std::erase_if(found, [&](const NearWord& near) {
      ExpressionAutomaton::State state = described.start();
      for (const char32_t letter : to_utf32(near.word)) described.step(state, letter, state);
      return !described.accepts(state);
    });
  }
  const bool has_personal_words = lexicon.is_personal(lexicon.dictionaries().size() - 1);
  for (const auto& [word, distance] : found) {
    if (has_personal_words && lexicon.judge_personal(word) == Verdict::kForbidden) continue;
    if (!visit(word, distance)) return;
  }
}

// Walks every dictionary and merges their words. `measure` may still turn one down.
template <QueryAutomaton Query, typename Measure>
void walk_lexicon(const Lexicon& lexicon, Query& automaton, bool only_suggestible,
                  const Measure& measure, const WordVisitor& visit) {
  std::list<Walk<Query>> walks;
  for (const SharedDictionary& dictionary : lexicon.dictionaries()) {
    walks.emplace_back(dictionary->words(), automaton,
                       only_suggestible ? is_suggestible : is_correct);
    if (!walks.back().next()) walks.pop_back();
  }
  const bool has_personal_words =
      !walks.empty() && lexicon.is_personal(lexicon.dictionaries().size() - 1);
  std::u32string least;
  std::string word;
  while (!walks.empty()) {
    least = std::ranges::min_element(walks, {}, &Walk<Query>::word)->word();
    if (const std::optional<Cost> distance = measure(least)) {
      word.clear();
      for (const char32_t letter : least) append_code_point(word, letter);
      const bool is_forbidden =
          has_personal_words && lexicon.judge_personal(word) == Verdict::kForbidden;
      if (!is_forbidden && !visit(word, *distance)) return;
    }
    for (auto walk = walks.begin(); walk != walks.end();) {
      walk = walk->word() == least && !walk->next() ? walks.erase(walk) : std::next(walk);
    }
  }
}

}  // namespace

void query_words(const Lexicon& lexicon, const WordQuery& query, const WordVisitor& visit) {
  const std::u32string pattern = query.near ? to_utf32(to_nfc(*query.near)) : U"";
  if (query.near && query.limit <= kMostEditsTried) {
    return visit_near_words(lexicon, query, pattern, visit);
  }
  ExpressionAutomaton described(query.expressions);
  if (!query.near) {
    const auto at_no_distance = [](std::u32string_view) { return std::optional<Cost>(0); };
    return walk_lexicon(lexicon, described, query.only_suggestible, at_no_distance, visit);
  }
  const PreparedPattern prepared(pattern, query.metric);
  const auto measure = [&](std::u32string_view word) {
    return prepared.distance_to(word, query.limit);
  };
  BitapAutomaton near(pattern, query.metric, query.limit);
  if (query.expressions.empty())
    return walk_lexicon(lexicon, near, query.only_suggestible, measure, visit);
  BothQueries both(near, described);
  walk_lexicon(lexicon, both, query.only_suggestible, measure, visit);
}

}  // namespace emend
