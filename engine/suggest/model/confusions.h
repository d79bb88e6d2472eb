#pragma once

// For each word of a vocabulary, the common words that it may have been written for.

#include <cstdint>
#include <span>

#include "suggest/model/stored_rows.h"
#include "suggest/model/vocabulary.h"

namespace emend::ranking {

// How one word comes to be written for another. Stored dictionaries depend on these numbers.
enum class MixUp : uint8_t {
  kListed,  // The language's profile says that they are confused.
  kApostropheLost,
  kApostropheAdded,
  kMarks,  // They differ in a diacritic.
  kHomophone,
  kEndingLost,
  kEndingAdded,
  kDoubling,
  kSwap,
  kLastLetterLost,
  kLetterLost,
  kLetterAdded,
  kVowel,  // One vowel for another.
  kNeighbourKey,
  kOtherLetter,
};
inline constexpr size_t kMixUpCount = static_cast<size_t>(MixUp::kOtherLetter) + 1;

class Confusion {
 public:
  Confusion(WordId meant, MixUp mix_up, Cost cost)
      : bits_(meant << 13 | static_cast<uint32_t>(mix_up) << 8 | to_byte(cost)) {}

  WordId meant() const { return bits_ >> 13; }
  // One that a later release has added counts as the least likely.
  MixUp mix_up() const {
    return std::min(static_cast<MixUp>(bits_ >> 8 & 31), MixUp::kOtherLetter);
  }
  // What the profile says, for one that it lists.
  Cost cost() const { return static_cast<Cost>(bits_ & 0xFF); }

  auto operator<=>(const Confusion&) const = default;  // NOLINT(modernize-use-nullptr)

 private:
  uint32_t bits_;
};

// A row for each word that is written.
using Confusions = StoredRows<Confusion>;

}  // namespace emend::ranking
