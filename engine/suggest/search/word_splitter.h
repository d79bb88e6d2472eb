#pragma once

#include <vector>

#include "suggest/search/candidate.h"

namespace emend::ranking {

// Adds the most probable ways to read `typed` as several words with no spaces between, if they
// score below `ceiling`.
void add_splits(WordModel& model, const TypedWord& typed, Cost ceiling,
                std::vector<Candidate>& candidates);

}  // namespace emend::ranking
