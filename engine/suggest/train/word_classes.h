#pragma once

#include <span>
#include <vector>

#include "suggest/model/context_model.h"
#include "suggest/model/gap_model.h"

namespace emend::ranking {

inline constexpr size_t kWordClusters = 208;
inline constexpr size_t kWordClassCount =
    GapWord::kFirstWordClass + GapWord::kLoneWords + kWordClusters;

// Gives each word of `ngrams` its rank by `counts`, and a class of words that have the same kinds
// of neighbour and ending, which come close to parts of speech. `probabilities` are by word.
std::vector<GapWord> classify_words(const NgramCosts& ngrams, std::span<const double> probabilities,
                                    std::span<const double> counts);

}  // namespace emend::ranking
