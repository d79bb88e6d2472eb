#pragma once

// Spelling by ear: the probability that a word's sounds are written as what was typed, whatever
// the word's own letters are. After Toutanova and Moore (2002).

#include <span>
#include <string>
#include <vector>

#include "suggest/model/hash_index.h"
#include "suggest/model/vocabulary.h"

namespace emend::ranking {

// A sound, numbered below kMaxSounds by whoever supplies the pronunciations.
using Sounds = std::string;
inline constexpr size_t kMaxSounds = 64;
// The most letters that write one sound.
inline constexpr size_t kMaxSoundLetters = 4;

// A word's last sound is spelt in ways of its own, so it counts as another sound.
inline constexpr size_t kSoundColumns = 2 * kMaxSounds;
constexpr size_t sound_column(std::span<const char> sounds, size_t index) {
  return static_cast<uint8_t>(sounds[index]) % kMaxSounds +
         (index + 1 == sounds.size() ? kMaxSounds : 0);
}

class SoundModel {
 public:
  // The rows of costs, by sound, for each run of letters in one typed word.
  class Query {
    friend SoundModel;
    size_t length_ = 0;
    std::vector<const uint8_t*> rows_;
  };

  explicit SoundModel(ByteReader& reader);

  void prepare(std::u32string_view typed, Query& query) const;
  // kNever for a word without a pronunciation.
  Cost cost(const Query& query, WordId word) const;

 private:
  HashIndex<uint32_t> spellings_;  // To rows of `costs_`; row 0 is for no letters.
  std::span<const uint8_t> costs_;
  StoredRows<char> pronunciations_;
};

}  // namespace emend::ranking
