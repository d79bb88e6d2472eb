#pragma once

#include <vector>

#include "suggest/search/candidate.h"
#include "suggest/search/search_scratch.h"

namespace emend::ranking {

struct CorrectionLimits {
  size_t count = 0;
  Cost ceiling = 0;  // On a candidate's score.
  // Looks only for words that are close, in a fraction of the time.
  bool is_quick = false;
};

// Adds the words of one dictionary that `typed` may stand for, scored, in no order: the best
// `limits.count` and a few more. `typed` has from 1 to kMaxTypedLength letters.
void add_corrections(SearchScratch& scratch, const TypedWord& typed, const CorrectionLimits& limits,
                     std::vector<Candidate>& candidates);

}  // namespace emend::ranking
