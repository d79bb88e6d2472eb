#pragma once

#include <span>

#include "suggest/model/context_model.h"
#include "suggest/train/corpus.h"

namespace emend::ranking {

// How much a corpus may change a model.
struct CorpusSay {
  double share = 1;        // Of the probability after words that it has often.
  double doubt = 0;        // After words that it has this many times, it gets half of that share.
  size_t least_count = 1;  // Rarer n-grams are left out.
};

// Mixes the corpus's bigrams and trigrams, with absolute discounting, into `model`, whose words
// must be the first of the corpus's. `probabilities` are those of the model's words alone.
void mix_in_corpus(const Corpus& corpus, CorpusSay say, std::span<const double> probabilities,
                   NgramCosts& model);

// A trigram model of the corpus alone.
NgramCosts learn_ngrams(const Corpus& corpus);

}  // namespace emend::ranking
