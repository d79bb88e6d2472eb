#pragma once

#include <span>
#include <string>
#include <unordered_map>

#include "suggest/model/sound_model.h"
#include "suggest/train/edit_training.h"

namespace emend::ranking {

// By folded word.
using Pronunciations = std::unordered_map<std::u32string, Sounds>;

// Learns how sounds are spelt, rightly in `words` and wrongly in `errors`, and returns a stored
// SoundModel for `words`. Those without a pronunciation are given one by analogy with the others.
std::string write_sound_model(std::span<const VocabularyWord> words,
                              const Pronunciations& pronunciations,
                              std::span<const SpellingPair> errors);

}  // namespace emend::ranking
