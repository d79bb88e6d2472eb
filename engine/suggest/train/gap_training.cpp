// Each word of the corpus is an example. The network learns to tell it from words drawn at random
// (noise-contrastive estimation; Gutmann and Hyvärinen, 2010), and from the words that it is
// confused with. The odds that the drawing itself gives are taken off, so that what is learned is
// a word's fit, whatever its frequency in this corpus.

#include "suggest/train/gap_training.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "suggest/train/confusion_search.h"
#include "suggest/train/lanes.h"
#include "suggest/train/word_classes.h"

namespace emend::ranking {
namespace {

constexpr size_t kInputWords = 6'000;
constexpr size_t kOutputWords = 16'000;
constexpr size_t kPasses = 3;
constexpr size_t kMostPlaces = 30'000'000;
// Places are visited in runs of this many, in random order.
constexpr size_t kRunLength = 16;
constexpr size_t kNoiseWords = 3;
constexpr size_t kNoiseTableSize = size_t{1} << 20;
constexpr float kFirstRate = 0.03F;
constexpr float kInitialSpread = 0.15F;
// Words with more than this share of the corpus are passed over part of the time.
constexpr double kCommonShare = 1e-3;
// A rarer word is set against a commoner one up to this many times as often as the other way.
constexpr double kMostImbalance = 8;
constexpr double kEditRivalShare = 0.25;
constexpr double kLeastRivalCount = 20;
// These prepare the network for rare neighbours, and for sentences that are not finished.
constexpr double kRowDropout = 0.15;
constexpr double kCutShort = 0.03;

using UnitRow = FloatRow<kGapUnits>;

// The standard distributions differ from library to library.
class Dice {
 public:
  static constexpr uint32_t odds_of(double chance) {
    return static_cast<uint32_t>(std::min(chance, 1.0) * 0xFFFFFFFF);
  }
  uint32_t next() {
    state_ = state_ * 6364136223846793005 + 1442695040888963407;
    return static_cast<uint32_t>(state_ >> 32);
  }
  size_t below(size_t end) { return static_cast<size_t>(uint64_t{next()} * end >> 32); }
  bool happens(uint32_t odds) { return next() <= odds; }

 private:
  uint64_t state_ = 1;
};

// 1 / (1 + e^-x), by way of (1 + x/256)^256: it needs no library, so it is alike everywhere.
float logistic(float x) {
  float power = 1 - std::clamp(x, -30.0F, 30.0F) / 256;
  for (int squaring = 0; squaring < 8; ++squaring) power *= power;
  return 1 / (1 + power);
}

// Returns what a weight of 1 has become.
float quantise(
    std::initializer_list<std::pair<const std::vector<UnitRow>*, std::vector<GapRow>*>> tables) {
  float largest = 1;
  for (const auto& [rows, bytes] : tables) {
    for (const UnitRow& row : *rows) {
      for (size_t unit = 0; unit < kGapUnits; ++unit)
        largest = std::max(largest, std::abs(row.at(unit)));
    }
  }
  const float scale = 127 / largest;
  for (const auto& [rows, bytes] : tables) {
    for (const UnitRow& row : *rows) {
      GapRow& rounded = bytes->emplace_back();
      for (size_t unit = 0; unit < kGapUnits; ++unit) {
        rounded[unit] = static_cast<int8_t>(std::lround(row.at(unit) * scale));
      }
    }
  }
  return scale;
}

class GapTrainer {
 public:
  explicit GapTrainer(const GapSources& sources)
      : items_(sources.corpus.items()),
        words_(classify_words(sources.ngrams, sources.probabilities, sources.corpus.counts())) {
    const auto rows = static_cast<size_t>(
        std::ranges::count_if(words_, [](GapWord word) { return word.row != GapWord::kNoRow; }));
    word_inputs_.resize(2 * std::min(rows, kInputWords));
    word_outputs_.resize(std::min(rows, kOutputWords));
    for (UnitRow& row : class_inputs_) {
      for (size_t unit = 0; unit < kGapUnits; ++unit) {
        row.set(unit, kInitialSpread * (static_cast<float>(dice_.below(2001)) / 1000 - 1));
      }
    }
    for (const Corpus::Item item : items_) {
      const auto mark = static_cast<Mark>(item.mark);
      const GapWord word = mark == Mark::kWord ? words_[item.word] : GapWord::of(mark);
      text_.push_back(item.is_name ? word.as_name() : word);
    }
    const std::vector<double> examples = thin_common_words(sources.corpus);
    fill_noise(examples);
    find_rivals(sources, examples);
  }

  void train() {
    const size_t runs = (items_.size() + kRunLength - 1) / kRunLength;
    const size_t steps = std::min(runs * kPasses, kMostPlaces / kRunLength);
    std::vector<uint32_t> order(runs);
    std::iota(order.begin(), order.end(), 0);
    for (size_t step = 0; step < steps; ++step) {
      const size_t turn = step % runs;
      std::swap(order[turn], order[turn + dice_.below(runs - turn)]);
      rate_ = kFirstRate * static_cast<float>(steps - step) / static_cast<float>(steps);
      const size_t begin = order[turn] * kRunLength;
      for (size_t place = begin; place < std::min(begin + kRunLength, items_.size()); ++place) {
        const uint32_t word = items_[place].word;
        if (word != 0 && dice_.happens(keep_odds_[word])) learn(word, window_at(place));
      }
    }
  }

  GapWeights finish() {
    std::vector<UnitRow> outputs = class_outputs_;
    outputs.resize(kWordClassCount + word_outputs_.size());
    for (const GapWord word : words_) {
      if (word.row < word_outputs_.size()) outputs[kWordClassCount + word.row] = output_of(word);
    }
    GapWeights weights{std::move(words_)};
    const float input_scale =
        quantise({{&class_inputs_, &weights.class_inputs}, {&word_inputs_, &weights.word_inputs}});
    weights.bias = static_cast<int32_t>(std::lround(kGapBias * input_scale));
    weights.nats_per_unit = 1 / (input_scale * quantise({{&outputs, &weights.outputs}}));
    return weights;
  }

 private:
  // A word that an example is set against.
  struct Rival {
    GapWord word;
    uint32_t odds;
    float head_start;  // The logarithm of how much more often the pair is met in this order.
  };

  // Returns how many examples each word then gives in a pass.
  std::vector<double> thin_common_words(const Corpus& corpus) {
    std::vector<double> examples = corpus.counts();
    const double common = kCommonShare * static_cast<double>(items_.size());
    examples[0] = 0;
    for (double& count : examples) {
      const double kept = count > common ? std::sqrt(common / count) : 1;
      keep_odds_.push_back(Dice::odds_of(kept));
      count *= kept;
    }
    return examples;
  }

  void fill_noise(std::span<const double> examples) {
    const double total = std::accumulate(examples.begin(), examples.end(), 0.0);
    const double slots = std::min<double>(kNoiseTableSize, 4 * total);
    double due = 0;
    for (size_t word = 1; word < examples.size(); ++word) {
      due += examples[word] * slots / total;
      while (static_cast<double>(noise_.size()) < due) noise_.push_back(words_[word]);
    }
    // It is then read in order, which the processor's cache prefers.
    for (size_t slot = noise_.size(); slot > 1; --slot)
      std::swap(noise_[slot - 1], noise_[dice_.below(slot)]);
  }

  void find_rivals(const GapSources& sources, std::span<const double> examples) {
    std::vector<uint32_t> numbers;
    std::vector<ConfusableWord> common;
    for (uint32_t word = 1; word < examples.size(); ++word) {
      if (examples[word] < kLeastRivalCount) continue;
      numbers.push_back(word);
      common.push_back({fold_letters(sources.corpus.words()[word]),
                        cost_of_probability(sources.probabilities[word])});
    }
    std::map<std::pair<uint32_t, uint32_t>, double> pairs;
    const auto confusions = find_confusions(common, sources.profile, sources.pronunciations);
    for (size_t written = 0; written < confusions.size(); ++written) {
      for (const Confusion confusion : confusions[written]) {
        double& share = pairs[std::minmax(numbers[written], numbers[confusion.meant()])];
        share = std::max(share, confusion.mix_up() <= MixUp::kEndingAdded ? 1 : kEditRivalShare);
      }
    }
    rivals_.resize(examples.size());
    for (const auto& [pair, share] : pairs) {
      for (const auto& [word, rival] : {pair, std::pair(pair.second, pair.first)}) {
        const double met = std::min(examples[word], kMostImbalance * examples[rival]);
        const double reversed = std::min(examples[rival], kMostImbalance * examples[word]);
        rivals_[word].push_back({words_[rival], Dice::odds_of(share * met / examples[word]),
                                 static_cast<float>(std::log(met / reversed))});
      }
    }
  }

  GapWindow window_at(size_t place) {
    GapWindow window = window_around(text_, place, place + 1);
    for (size_t side = 0; side < 2; ++side) {
      if (dice_.happens(Dice::odds_of(kRowDropout))) window[side].row = GapWord::kNoRow;
    }
    if (dice_.happens(Dice::odds_of(kCutShort))) {
      for (size_t step = dice_.below(kGapReach); step < kGapReach; ++step) {
        window[2 * step + 1] = GapWord::of(Mark::kEdge);
      }
    }
    return window;
  }

  template <typename Visit>
  void for_each_input(const GapWindow& window, Visit visit) {
    for (size_t place = 0; place < window.size(); ++place) {
      visit(class_inputs_[window[place].word_class * window.size() + place]);
    }
    for (size_t side = 0; side < 2; ++side) {
      const size_t index = 2 * size_t{window[side].row} + side;
      if (index < word_inputs_.size()) visit(word_inputs_[index]);
    }
  }

  UnitRow output_of(GapWord word) const {
    UnitRow output = class_outputs_[word.word_class];
    if (word.row < word_outputs_.size()) output.add(word_outputs_[word.row]);
    return output;
  }

  // Moves the word's fit in `gap` by `pull`, and adds to `change` what the gap should do for that.
  void nudge(GapWord word, const UnitRow& output, float pull, const UnitRow& gap, UnitRow& change) {
    constexpr float kNegligible = 0.002F;
    if (std::abs(pull) < kNegligible) return;
    change.add(output, pull * rate_);
    class_outputs_[word.word_class].add(gap, pull * rate_ / 2);
    if (word.row < word_outputs_.size()) word_outputs_[word.row].add(gap, pull * rate_ / 2);
  }

  void learn(uint32_t number, const GapWindow& window) {
    UnitRow gap;
    for_each_input(window, [&](const UnitRow& row) { gap.add(row); });
    for (Lanes& block : gap.blocks) block = block > 0 ? block : 0;
    gap.set(0, kGapBias);

    UnitRow change;
    const UnitRow output = output_of(words_[number]);
    const float fit = output.dot(gap);
    float pull = 1 - logistic(fit - log_noise_);
    for (size_t draw = 0; draw < kNoiseWords; ++draw) {
      const GapWord noise = noise_[next_noise_++ % noise_.size()];
      const UnitRow other = output_of(noise);
      nudge(noise, other, -logistic(other.dot(gap) - log_noise_), gap, change);
    }
    for (const Rival& rival : rivals_[number]) {
      if (!dice_.happens(rival.odds)) continue;
      const UnitRow other = output_of(rival.word);
      const float doubt = logistic(other.dot(gap) - fit - rival.head_start);
      nudge(rival.word, other, -doubt, gap, change);
      pull += doubt;
    }
    nudge(words_[number], output, std::min(pull, 2.0F), gap, change);

    for (size_t block = 0; block < UnitRow::kBlocks; ++block) {
      change.blocks[block] = gap.blocks[block] > 0 ? change.blocks[block] : 0;
    }
    change.set(0, 0);
    for_each_input(window, [&](UnitRow& row) { row.add(change); });
  }

  std::span<const Corpus::Item> items_;
  std::vector<GapWord> words_;
  std::vector<GapWord> text_;
  std::vector<uint32_t> keep_odds_;
  std::vector<GapWord> noise_;
  size_t next_noise_ = 0;
  float log_noise_ = static_cast<float>(std::log(kNoiseWords));
  std::vector<std::vector<Rival>> rivals_;
  std::vector<UnitRow> class_inputs_{kWordClassCount * 2 * kGapReach};
  std::vector<UnitRow> word_inputs_;
  std::vector<UnitRow> class_outputs_{kWordClassCount};
  std::vector<UnitRow> word_outputs_;
  Dice dice_;
  float rate_ = 0;
};

}  // namespace

GapWeights learn_gaps(const GapSources& sources) {
  GapTrainer trainer(sources);
  trainer.train();
  return trainer.finish();
}

}  // namespace emend::ranking
