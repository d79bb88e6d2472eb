#pragma once

#include <span>

#include "dictionary/dictionary_file.h"
#include "suggest/model/gap_model.h"
#include "suggest/profile.h"
#include "suggest/train/sound_training.h"

namespace emend::ranking {

// With the context, these two sections let `check` find wrong words. `vocabulary` is by WordId.

// `words` are those of `gaps`.
void add_gaps(DictionaryImage& image, std::span<const VocabularyWord> vocabulary,
              const GapWeights& gaps, std::span<const std::string> words);

void add_confusions(DictionaryImage& image, std::span<const VocabularyWord> vocabulary,
                    const Profile& profile, const Pronunciations& pronunciations);

}  // namespace emend::ranking
