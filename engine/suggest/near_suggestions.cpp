#include <algorithm>
#include <unordered_set>

#include "dictionary/word_query.h"
#include "distance/distance.h"
#include "suggest/suggester.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {

std::vector<Suggestion> Suggester::suggest_near(std::string_view word, const Context& context,
                                                const EditLimit& within, size_t limit) {
  // Some of the usual suggestions will be too far, so ask for more.
  constexpr size_t kLeastRanked = 20;
  std::vector<Suggestion> near = suggest(word, context, std::max(limit, kLeastRanked));
  const PreparedPattern pattern(to_utf32(to_nfc(word)), within.metric);
  std::unordered_set<std::string> seen;
  std::erase_if(near, [&](const Suggestion& suggestion) {
    return !pattern.distance_to(to_utf32(suggestion.text), within.edits);
  });
  for (Suggestion& suggestion : near) {
    suggestion.distance = pattern.distance_to(to_utf32(suggestion.text)).value_or(0);
    seen.insert(lexicon().casing().lower(suggestion.text));
  }
  // The ranking passes over improbable words. They follow, the nearest first.
  const auto ranked = static_cast<ptrdiff_t>(near.size());
  if (near.size() < limit) {
    const WordQuery query{{}, std::string(word), within.metric, within.edits, true};
    query_words(lexicon(), query, [&](std::string_view found, Cost distance) {
      if (may_offer(found) && seen.insert(lexicon().casing().lower(found)).second) {
        near.push_back({.text = std::string(found), .distance = static_cast<uint32_t>(distance)});
      }
      return near.size() < 2 * kMaxLimit;
    });
  }
  std::ranges::stable_sort(near.begin() + ranked, near.end(), {}, &Suggestion::distance);
  near.resize(std::min(near.size(), limit));
  return near;
}

}  // namespace emend
