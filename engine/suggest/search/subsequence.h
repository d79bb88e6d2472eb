#pragma once

// Abbreviations: the letters typed are some of a word's, in order.

#include <string_view>
#include <vector>

#include "suggest/search/candidate.h"
#include "suggest/search/search_scratch.h"

namespace emend::ranking {

struct SubsequenceMatch {
  Cost cost = kNever;  // kNever if the letters are not in the word.
  std::vector<uint32_t> positions;
};

// The cheapest way to find the letters in `word`. Letters in a run, or at the start of a part of
// the word (after a separator, or a capital), are cheap; each skipped letter costs a little.
SubsequenceMatch match_subsequence(const TypedWord& typed, std::string_view word);

// Adds the best `count` matches in one dictionary and a few more, scored, in no order.
void add_subsequence_matches(SearchScratch& scratch, const TypedWord& typed, size_t count,
                             std::vector<Candidate>& candidates);

}  // namespace emend::ranking
