#include "suggest/model/sound_model.h"

#include <algorithm>
#include <array>

#include "suggest/model/edit_table.h"

namespace emend::ranking {
namespace {

// A letter that writes no sound and joins no neighbour in writing one.
constexpr Cost kStrayLetter = from_nats(8);

}  // namespace

SoundModel::SoundModel(ByteReader& reader)
    : spellings_(reader), costs_(reader.get_array<uint8_t>()), pronunciations_(reader) {
  reader.require(costs_.size() >= kSoundColumns, "the spellings of sounds are missing");
}

void SoundModel::prepare(std::u32string_view typed, Query& query) const {
  query.length_ = typed.size();
  query.rows_.assign((typed.size() + 1) * kMaxSoundLetters, nullptr);
  for (size_t start = 0; start < typed.size(); ++start) {
    uint64_t hash = 0;
    for (size_t end = start + 1; end <= std::min(start + kMaxSoundLetters, typed.size()); ++end) {
      hash = extend_hash(hash, typed[end - 1]);
      const std::optional<uint32_t> row = spellings_.find(hash);
      if (!row || *row >= costs_.size() / kSoundColumns) continue;
      query.rows_[end * kMaxSoundLetters + end - start - 1] = &costs_[*row * kSoundColumns];
    }
  }
}

Cost SoundModel::cost(const Query& query, WordId word) const {
  const std::span<const char> sounds = pronunciations_[word];
  if (sounds.empty()) return kNever;
  // The cheapest way to write the sounds so far with each number of letters, in turns.
  std::array<std::array<Cost, kMaxTypedLength + 1>, 2> cheapest;
  for (size_t end = 0; end <= query.length_; ++end) {
    cheapest[0][end] = static_cast<Cost>(end) * kStrayLetter;
  }
  for (size_t index = 0; index < sounds.size(); ++index) {
    const auto& before = cheapest[index % 2];
    auto& after = cheapest[1 - index % 2];
    const size_t column = sound_column(sounds, index);
    Cost shorter = kNever;
    for (size_t end = 0; end <= query.length_; ++end) {
      Cost best = before[end] + costs_[column];
      for (size_t letters = 1; letters <= kMaxSoundLetters; ++letters) {
        const uint8_t* row = query.rows_[end * kMaxSoundLetters + letters - 1];
        if (row != nullptr) best = std::min(best, before[end - letters] + row[column]);
      }
      after[end] = shorter = std::min(best, shorter + kStrayLetter);
    }
  }
  return cheapest[sounds.size() % 2][query.length_];
}

}  // namespace emend::ranking
