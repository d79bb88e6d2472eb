// This is k-means with cross-entropy for distance. A word is described by the classes of its
// neighbours, so the descriptions are made again after each round.

#include "suggest/train/word_classes.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "suggest/model/hash_index.h"
#include "suggest/train/lanes.h"

namespace emend::ranking {
namespace {

constexpr size_t kEndingKinds = 256;
constexpr size_t kEndingBytes = 2;
constexpr size_t kWordFeatures = 2 * kWordClassCount + kEndingKinds;
constexpr uint16_t kFirstCluster = GapWord::kFirstWordClass + GapWord::kLoneWords;
// These shape the clusters. The others only join one at the end.
constexpr size_t kShapingWords = 10'000;
constexpr size_t kClusteringRounds = 8;
constexpr float kClusterSmoothing = 0.0003F;
constexpr double kLeastCountForRow = 5;

class Clustering {
 public:
  Clustering(const NgramCosts& ngrams, std::span<const double> probabilities,
             std::vector<GapWord>& words)
      : ngrams_(ngrams), words_(words), neighbours_(2 * words.size()) {
    for (const NgramCosts::Ngram& bigram : ngrams.bigrams) {
      const auto [first, second, unused] = bigram.words;
      // The root keeps one set phrase from outweighing all of a word's other uses.
      const auto weight =
          static_cast<float>(std::sqrt(probabilities[first] * std::exp(-to_nats(bigram.cost))));
      neighbours_[2 * second].emplace_back(first, weight);
      neighbours_[2 * first + 1].emplace_back(second, weight);
    }
  }

  // Makes the clusters those of `members`.
  void shape(std::span<const uint32_t> members) {
    std::ranges::fill(logarithms_, ClusterRow());
    std::vector<float> totals(kWordClusters, kClusterSmoothing * kWordFeatures);
    for (const uint32_t word : members) {
      const size_t cluster = words_[word].word_class - kFirstCluster;
      for (const auto& [feature, share] : describe(word)) {
        logarithms_[feature].set(cluster, logarithms_[feature].at(cluster) + share);
        totals[cluster] += share;
      }
    }
    for (ClusterRow& row : logarithms_) {
      for (size_t cluster = 0; cluster < kWordClusters; ++cluster) {
        const double share = (row.at(cluster) + kClusterSmoothing) / totals[cluster];
        row.set(cluster, static_cast<float>(std::log(share)));
      }
    }
  }

  void assign(std::span<const uint32_t> members) {
    for (const uint32_t word : members) {
      ClusterRow scores;
      for (const auto& [feature, share] : describe(word)) scores.add(logarithms_[feature], share);
      size_t best = 0;
      for (size_t cluster = 1; cluster < kWordClusters; ++cluster) {
        if (scores.at(cluster) > scores.at(best)) best = cluster;
      }
      words_[word].word_class = static_cast<uint16_t>(kFirstCluster + best);
    }
  }

 private:
  using ClusterRow = FloatRow<kWordClusters>;

  const std::vector<std::pair<size_t, float>>& describe(uint32_t word) {
    features_.clear();
    size_t evidence = 1;
    for (size_t side = 0; side < 2; ++side) {
      const size_t first = features_.size();
      float total = 0;
      for (const auto& [neighbour, weight] : neighbours_[2 * size_t{word} + side]) {
        const size_t word_class = words_[neighbour].word_class;
        if (word_class == 0 || weight == 0) continue;
        if (sums_[word_class] == 0) features_.emplace_back(word_class, 0);
        sums_[word_class] += weight;
        total += weight;
        ++evidence;
      }
      for (auto& [feature, share] : std::span(features_).subspan(first)) {
        share = std::exchange(sums_[feature], 0) / total;
        feature += side * kWordClassCount;
      }
    }
    // The fewer neighbours are known, the more the ending says.
    const std::string_view text = ngrams_.words[word];
    const std::string_view ending = text.substr(text.size() - std::min(text.size(), kEndingBytes));
    features_.emplace_back(2 * kWordClassCount + hash_text(ending) % kEndingKinds,
                           1 / std::sqrt(static_cast<float>(evidence)));
    return features_;
  }

  const NgramCosts& ngrams_;
  std::vector<GapWord>& words_;
  std::vector<std::vector<std::pair<uint32_t, float>>> neighbours_;  // Before, then after a word.
  std::vector<ClusterRow> logarithms_{kWordFeatures};
  std::vector<float> sums_ = std::vector<float>(kWordClassCount);
  std::vector<std::pair<size_t, float>> features_;
};

std::vector<uint32_t> words_from_commonest(std::span<const double> shares) {
  std::vector<uint32_t> order(shares.size() - 1);
  std::iota(order.begin(), order.end(), 1);
  std::ranges::stable_sort(order, std::greater(), [&](uint32_t word) { return shares[word]; });
  return order;
}

}  // namespace

std::vector<GapWord> classify_words(const NgramCosts& ngrams, std::span<const double> probabilities,
                                    std::span<const double> counts) {
  std::vector<GapWord> words(ngrams.words.size());
  words[0] = GapWord::of(Mark::kEdge);
  uint16_t rank = 0;
  for (const uint32_t word : words_from_commonest(counts)) {
    if (rank == GapWord::kNoRow || counts[word] < kLeastCountForRow) break;
    if (rank < GapWord::kLoneWords) words[word].word_class = GapWord::kFirstWordClass + rank;
    words[word].row = rank++;
  }

  std::vector<uint32_t> others = words_from_commonest(probabilities);
  std::erase_if(others, [&](uint32_t word) { return words[word].word_class != 0; });
  const auto first = [&](size_t count) {
    return std::span(others).first(std::min(count, others.size()));
  };
  for (size_t cluster = 0; cluster < first(kWordClusters).size(); ++cluster) {
    words[others[cluster]].word_class = static_cast<uint16_t>(kFirstCluster + cluster);
  }
  Clustering clustering(ngrams, probabilities, words);
  clustering.shape(first(kWordClusters));
  for (size_t round = 0; round < kClusteringRounds; ++round) {
    // The commonest words settle first.
    const auto members = first(std::min(kShapingWords, kWordClusters * 4 << round));
    clustering.assign(members);
    clustering.shape(members);
  }
  clustering.assign(others);
  return words;
}

}  // namespace emend::ranking
