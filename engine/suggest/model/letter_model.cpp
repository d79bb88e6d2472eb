#include "suggest/model/letter_model.h"

#include <algorithm>
#include <array>

namespace emend::ranking {
namespace {

constexpr size_t kLetterOrder = 4;
// Fills a table of 256 KB.
constexpr size_t kMaxLetterNgrams = 43'000;
constexpr Cost kUnseenLetter = from_nats(12);

// The hashes of the n-grams that end at one letter, the shortest first.
using NgramHashes = std::array<uint64_t, kLetterOrder>;

NgramHashes ngrams_after(const NgramHashes& before, char32_t letter) {
  NgramHashes after{extend_hash(0, letter)};
  for (size_t order = 1; order < kLetterOrder; ++order) {
    after[order] = extend_hash(before[order - 1], letter);
  }
  return after;
}

// Calls `visit(before, after)` for each letter and for the word's end.
template <typename Visit>
void for_each_letter_ngram(std::u32string_view word, Visit&& visit) {
  NgramHashes before{};
  for (size_t order = 1; order < kLetterOrder; ++order) before = ngrams_after(before, 0);
  for (size_t index = 0; index <= word.size(); ++index) {
    const NgramHashes after = ngrams_after(before, index < word.size() ? word[index] : 1);
    visit(before, after);
    before = after;
  }
}

class LetterCounts {
 public:
  void add(std::u32string_view word) {
    for_each_letter_ngram(word, [&](const NgramHashes& before, const NgramHashes& after) {
      const uint32_t longest = find(after.back());
      if (ngrams_[longest].count++ == 0) link(before, after);
    });
  }

  std::vector<std::pair<uint64_t, uint16_t>> entries() {
    for (size_t order = kLetterOrder; order > 0; --order) {
      for (const Ngram& ngram : ngrams_) {
        if (ngram.order != order) continue;
        ngrams_[ngram.shorter].count += ngram.count;
        ngrams_[ngram.history].followers += ngram.count;
        ++ngrams_[ngram.history].distinct_followers;
      }
    }
    std::vector<Ngram> kept(ngrams_.begin() + 1, ngrams_.end());
    std::ranges::stable_sort(kept, std::greater(), [](const Ngram& ngram) {
      return std::max(ngram.count, ngram.followers);
    });
    kept.resize(std::min(kept.size(), kMaxLetterNgrams));

    std::vector<std::pair<uint64_t, uint16_t>> entries;
    for (const Ngram& ngram : kept) {
      const Cost backoff = cost_of_probability(unseen_share(ngram));
      entries.emplace_back(
          ngram.hash, to_byte(backoff) << 8 | to_byte(cost_of_probability(probability(ngram))));
    }
    return entries;
  }

 private:
  // The first is the empty n-gram.
  struct Ngram {
    uint64_t hash = 0;
    uint32_t order = 0;
    uint32_t history = 0;  // Without its last letter.
    uint32_t shorter = 0;  // Without its first letter.
    uint32_t count = 0;
    uint32_t followers = 0;
    uint32_t distinct_followers = 0;
  };

  uint32_t& slot_of(uint64_t hash) {
    size_t index = hash & (slots_.size() - 1);
    while (slots_[index] != 0 && ngrams_[slots_[index]].hash != hash) {
      index = (index + 1) & (slots_.size() - 1);
    }
    return slots_[index];
  }

  uint32_t find(uint64_t hash) {
    if (2 * ngrams_.size() > slots_.size()) {
      slots_.assign(4 * slots_.size(), 0);
      for (uint32_t index = 1; index < ngrams_.size(); ++index)
        slot_of(ngrams_[index].hash) = index;
    }
    uint32_t& slot = slot_of(hash);
    if (slot == 0) {
      slot = static_cast<uint32_t>(ngrams_.size());
      ngrams_.push_back({.hash = hash});
    }
    return slot;
  }

  void link(const NgramHashes& before, const NgramHashes& after) {
    uint32_t shorter = 0;
    for (uint32_t order = 1; order <= kLetterOrder; ++order) {
      const uint32_t history = order == 1 ? 0 : find(before[order - 2]);
      const uint32_t index = find(after[order - 1]);
      ngrams_[index].order = order;
      ngrams_[index].history = history;
      ngrams_[index].shorter = std::exchange(shorter, index);
    }
  }

  static double unseen_share(const Ngram& history) {
    if (history.followers == 0) return 1;
    return history.distinct_followers / (0.0 + history.followers + history.distinct_followers);
  }

  double probability(const Ngram& ngram) const {
    if (ngram.order == 0) return 1 / (ngrams_[0].distinct_followers + 1.0);
    const Ngram& history = ngrams_[ngram.history];
    return ngram.count / (0.0 + history.followers + history.distinct_followers) +
           unseen_share(history) * probability(ngrams_[ngram.shorter]);
  }

  std::vector<Ngram> ngrams_{1};
  std::vector<uint32_t> slots_ = std::vector<uint32_t>(256);
};

}  // namespace

std::string LetterModel::write(std::span<const std::u32string> words) {
  LetterCounts counts;
  for (const std::u32string& word : words) counts.add(word);
  ByteWriter writer;
  HashIndex<uint16_t>::write(counts.entries(), writer);
  return writer.take();
}

Cost LetterModel::cost(std::u32string_view folded) const {
  Cost total = 0;
  for_each_letter_ngram(folded, [&](const NgramHashes& before, const NgramHashes& after) {
    for (size_t order = kLetterOrder; order > 0; --order) {
      if (const auto seen = ngrams_.find(after[order - 1])) {
        total += *seen & 0xFF;
        return;
      }
      total += order > 1 ? ngrams_.find(before[order - 2]).value_or(0) >> 8 : kUnseenLetter;
    }
  });
  return total;
}

}  // namespace emend::ranking
