#pragma once

#include <span>

#include "suggest/model/context_model.h"
#include "suggest/model/gap_model.h"
#include "suggest/profile.h"
#include "suggest/train/corpus.h"
#include "suggest/train/sound_training.h"

namespace emend::ranking {

struct GapSources {
  const Corpus& corpus;
  // Of the corpus's words, though they may know more of them than it does. They give the classes.
  const NgramCosts& ngrams;
  std::span<const double> probabilities;
  // They say which words must be told apart.
  const Profile& profile;
  const Pronunciations& pronunciations;
};

// The same sources give the same weights. The work grows with the corpus up to a fixed limit.
GapWeights learn_gaps(const GapSources& sources);

}  // namespace emend::ranking
