#include "suggest/train/ngram_training.h"

#include <algorithm>
#include <cmath>

#include "support/integer_map.h"

namespace emend::ranking {
namespace {

constexpr double kDiscount = 0.75;
// Past this many of an order, those that were seen once are left out.
constexpr size_t kMaxNgramsKeptWhole = 2'000'000;
// Three words fit one number. Words with higher numbers break the n-grams that they are in.
constexpr unsigned kNumberBits = 21;
constexpr uint64_t kNumberMask = (1U << kNumberBits) - 1;
constexpr uint64_t kBigramMask = (uint64_t{1} << 2 * kNumberBits) - 1;

using Ngram = NgramCosts::Ngram;

uint64_t pack_ngram(const Ngram& ngram, size_t order) {
  uint64_t packed = 0;
  for (size_t index = 0; index < order; ++index)
    packed = packed << kNumberBits | ngram.words[index];
  return packed;
}

// Sorted, with repeats. None has a boundary in its middle.
std::vector<uint64_t> occurrences(const Corpus& corpus, size_t order) {
  std::vector<uint64_t> packed;
  packed.reserve(corpus.items().size());
  uint64_t recent = 0;
  size_t length = 1;  // Of `recent`, which starts as a boundary.
  for (const Corpus::Item item : corpus.items()) {
    const auto mark = static_cast<Mark>(item.mark);
    if (is_passed_over(mark)) continue;
    const bool is_boundary = ends_sentence(mark);
    if (!is_boundary && (mark != Mark::kWord || item.word > kNumberMask)) {
      length = 0;
      continue;
    }
    if (is_boundary && length == 1 && (recent & kNumberMask) == 0) continue;
    recent = (recent << kNumberBits | item.word) & ((uint64_t{1} << order * kNumberBits) - 1);
    if (++length >= order) packed.push_back(recent);
    if (is_boundary) length = 1;
  }
  std::ranges::sort(packed);
  return packed;
}

double probability_of_cost(Cost cost) { return std::exp(-to_nats(cost)); }

// The n-grams of one order, found by their packed words.
class NgramIndex {
 public:
  NgramIndex(std::vector<Ngram>& ngrams, size_t order) : ngrams_(ngrams), order_(order) {
    for (uint32_t index = 0; index < ngrams.size(); ++index) {
      places_[pack_ngram(ngrams[index], order)] = index;
    }
  }

  Ngram* find(uint64_t packed) const {
    const uint32_t* place = places_.find(packed);
    return place != nullptr ? &ngrams_[*place] : nullptr;
  }

  // After each history, the corpus takes some of the probability and the model keeps the rest.
  // `backed_off(ngram)` is what the model gives an n-gram that it lacks. Returns the cost of the
  // rest, by history.
  template <typename BackedOff>
  IntegerMap<Cost> mix(const std::vector<uint64_t>& all, CorpusSay say, BackedOff backed_off) {
    size_t distinct = 0;
    for (size_t at = 0; at < all.size(); ++at) distinct += at == 0 || all[at] != all[at - 1];
    const auto least = static_cast<ptrdiff_t>(
        std::max<size_t>(say.least_count, distinct > kMaxNgramsKeptWhole ? 2 : 1));

    IntegerMap<Cost> rests;
    std::vector<std::pair<uint64_t, double>> mixed;
    for (auto first = all.begin(); first != all.end();) {
      const uint64_t history = *first >> kNumberBits;
      const auto end = std::find_if(
          first, all.end(), [&](uint64_t ngram) { return ngram >> kNumberBits != history; });
      const double per_count = say.share / (static_cast<double>(end - first) + say.doubt);
      const size_t first_mixed = mixed.size();
      double rest = 1;
      for (auto next = first; first != end; first = next) {
        next = std::find_if(first, end, [&](uint64_t ngram) { return ngram != *first; });
        if (next - first < least) continue;
        mixed.emplace_back(*first, (static_cast<double>(next - first) - kDiscount) * per_count);
        rest -= mixed.back().second;
      }
      if (first_mixed < mixed.size()) rests[history] = cost_of_probability(rest);
      for (auto& [ngram, probability] : std::span(mixed).subspan(first_mixed)) {
        const Ngram* known = find(ngram);
        probability += rest * (known ? probability_of_cost(known->cost) : backed_off(ngram));
      }
    }
    for (Ngram& ngram : ngrams_) {
      const Cost* rest = rests.find(pack_ngram(ngram, order_ - 1));
      if (rest != nullptr) ngram.cost = static_cast<int16_t>(ngram.cost + *rest);
    }
    for (const auto& [ngram, probability] : mixed) {
      find_or_add(ngram).cost = static_cast<int16_t>(cost_of_probability(probability));
    }
    return rests;
  }

 private:
  Ngram& find_or_add(uint64_t packed) {
    if (Ngram* known = find(packed)) return *known;
    places_[packed] = static_cast<uint32_t>(ngrams_.size());
    Ngram& ngram = ngrams_.emplace_back();
    for (size_t index = order_; index-- > 0; packed >>= kNumberBits) {
      ngram.words[index] = packed & kNumberMask;
    }
    return ngram;
  }

  std::vector<Ngram>& ngrams_;
  size_t order_;
  IntegerMap<uint32_t> places_;
};

}  // namespace

void mix_in_corpus(const Corpus& corpus, CorpusSay say, std::span<const double> probabilities,
                   NgramCosts& model) {
  model.words = corpus.words();
  model.backoffs.resize(model.words.size());
  const auto without_bigram = [&](uint64_t bigram) {
    const size_t word = bigram & kNumberMask;
    const double alone = word == 0                     ? probability_of_cost(model.boundary_cost)
                         : word < probabilities.size() ? probabilities[word]
                                                       : 0;
    return probability_of_cost(model.backoffs[bigram >> kNumberBits]) * alone;
  };
  NgramIndex bigrams(model.bigrams, 2);
  bigrams.mix(occurrences(corpus, 2), say, without_bigram).for_each([&](uint64_t word, Cost rest) {
    model.backoffs[word] += rest;
  });

  const auto without_trigram = [&](uint64_t trigram) {
    const Ngram* history = bigrams.find(trigram >> kNumberBits);
    const Ngram* shorter = bigrams.find(trigram & kBigramMask);
    return probability_of_cost(history ? history->backoff : 0) *
           (shorter ? probability_of_cost(shorter->cost) : without_bigram(trigram & kBigramMask));
  };
  NgramIndex(model.trigrams, 3)
      .mix(occurrences(corpus, 3), say, without_trigram)
      .for_each([&](uint64_t bigram, Cost rest) {
        Ngram* history = bigrams.find(bigram);
        if (history != nullptr) history->backoff = static_cast<int16_t>(history->backoff + rest);
      });
}

NgramCosts learn_ngrams(const Corpus& corpus) {
  const std::vector<double> probabilities = corpus.probabilities();
  NgramCosts model{.boundary_cost = cost_of_probability(probabilities[0])};
  mix_in_corpus(corpus, {}, probabilities, model);
  return model;
}

}  // namespace emend::ranking
