#pragma once

#include <span>
#include <string>
#include <vector>

#include "suggest/model/confusions.h"
#include "suggest/profile.h"
#include "suggest/train/sound_training.h"

namespace emend::ranking {

struct ConfusableWord {
  std::u32string letters;  // Folded.
  Cost cost = 0;
  bool is_name = false;  // Then it is meant only where the profile or an apostrophe suggests it.
};

// For each of `words`, those of them that it may be written for: the words one edit away, its
// homophones, its other inflections and those that the profile lists with it.
std::vector<std::vector<Confusion>> find_confusions(std::span<const ConfusableWord> words,
                                                    const Profile& profile,
                                                    const Pronunciations& pronunciations);

}  // namespace emend::ranking
