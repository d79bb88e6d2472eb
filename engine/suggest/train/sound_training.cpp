#include "suggest/train/sound_training.h"

#include <algorithm>
#include <array>

#include "suggest/model/edit_table.h"

namespace emend::ranking {
namespace {

constexpr int kSoundIterations = 5;
// A spelling seen less often is an accident of alignment.
constexpr double kMinSpellingCount = 0.8;
// One sound written for another, with a letter never seen for it.
constexpr Cost kUnseenSpelling = from_nats(11);

struct SoundSample {
  std::u32string letters;
  Sounds sounds;
  // By end and then by length from 0: the number of that run of letters.
  std::vector<uint32_t> runs;
};

// P(letters | sound), by expectation-maximisation over every alignment of each sample.
class SoundSpellings {
 public:
  SoundSample make_sample(std::u32string letters, Sounds sounds) {
    SoundSample sample{std::move(letters), std::move(sounds)};
    sample.runs.resize((sample.letters.size() + 1) * kRunLengths);
    for (size_t end = 1; end <= sample.letters.size(); ++end) {
      for (size_t length = 1; length <= std::min(end, kMaxSoundLetters); ++length) {
        const uint64_t hash =
            hash_text(std::u32string_view(sample.letters).substr(end - length, length));
        const auto [entry, is_new] = numbers_.try_emplace(hash, runs_.size());
        if (is_new) runs_.push_back({hash, length});
        sample.runs[end * kRunLengths + length] = entry->second;
      }
    }
    return sample;
  }

  void learn(std::span<const SoundSample> samples) {
    constexpr std::array<float, kRunLengths> kFirstGuess = {0.01F, 0.5F, 0.05F, 0.002F, 0.0001F};
    for (const Run& run : runs_) {
      probabilities_.insert(probabilities_.end(), kSoundColumns, kFirstGuess[run.length]);
    }
    for (int iteration = 0; iteration < kSoundIterations; ++iteration) {
      counts_.assign(probabilities_.size(), 0);
      for (const SoundSample& sample : samples) count_alignments(sample);
      std::array<double, kSoundColumns> totals{};
      for (size_t cell = 0; cell < counts_.size(); ++cell) {
        totals[cell % kSoundColumns] += counts_[cell];
      }
      for (size_t cell = 0; cell < counts_.size(); ++cell) {
        const double floor = runs_[cell / kSoundColumns].length <= 1 ? 1e-6 : 0;
        const double kept = counts_[cell] < 1e-3 ? 0 : counts_[cell];
        probabilities_[cell] =
            static_cast<float>(kept / (totals[cell % kSoundColumns] + 1) + floor);
      }
    }
  }

  // By letter: the sounds whose spelling starts there in the most probable alignment.
  std::vector<Sounds> sounds_by_letter(const SoundSample& sample) const {
    const size_t width = sample.letters.size() + 1;
    std::vector<std::pair<double, size_t>> best((sample.sounds.size() + 1) * width);
    best[0].first = 1;
    for_each_step(sample, [&](size_t from, size_t to, size_t cell) {
      const double probability = best[from].first * probabilities_[cell];
      if (probability > best[to].first) best[to] = {probability, from};
    });
    if (best.back().first == 0) return {};
    std::vector<Sounds> sounds(sample.letters.size());
    for (size_t at = best.size() - 1; at >= width; at = best[at].second) {
      Sounds& here = sounds[std::min(best[at].second % width, sounds.size() - 1)];
      here.insert(here.begin(), sample.sounds[at / width - 1]);
    }
    return sounds;
  }

  void write(ByteWriter& writer) const {
    std::vector<std::pair<uint64_t, uint32_t>> entries;
    std::vector<uint8_t> costs;
    for (size_t run = 0; run < runs_.size(); ++run) {
      const auto counts = std::span(counts_).subspan(run * kSoundColumns, kSoundColumns);
      const bool is_short = runs_[run].length <= 1;
      if (!is_short && *std::ranges::max_element(counts) < 2 * kMinSpellingCount) continue;
      if (run > 0) entries.emplace_back(runs_[run].hash, costs.size() / kSoundColumns);
      for (size_t column = 0; column < kSoundColumns; ++column) {
        Cost cost = cost_of_probability(probabilities_[run * kSoundColumns + column]);
        if (counts[column] < kMinSpellingCount) cost = kNever;
        costs.push_back(to_byte(is_short ? std::min(cost, kUnseenSpelling) : cost));
      }
    }
    HashIndex<uint32_t>::write(entries, writer);
    writer.put_array(costs);
  }

 private:
  static constexpr size_t kRunLengths = kMaxSoundLetters + 1;

  struct Run {
    uint64_t hash = 0;
    size_t length = 0;
  };
  struct Step {
    size_t from;
    size_t to;
    size_t cell;
  };

  // The steps of the lattice of (sounds, letters) done so far, in order.
  template <typename Visit>
  void for_each_step(const SoundSample& sample, Visit&& visit) const {
    const size_t width = sample.letters.size() + 1;
    for (size_t index = 0; index < sample.sounds.size(); ++index) {
      const size_t column = sound_column(sample.sounds, index);
      for (size_t end = 0; end < width; ++end) {
        // Alignments stay near the diagonal.
        const size_t diagonal = (index + 1) * sample.letters.size() / sample.sounds.size();
        if (end + kMaxSoundLetters < diagonal || end > diagonal + kMaxSoundLetters) continue;
        for (size_t length = 0; length <= std::min(end, kMaxSoundLetters); ++length) {
          const size_t cell = sample.runs[end * kRunLengths + length] * kSoundColumns + column;
          if (probabilities_[cell] == 0) continue;
          visit(index * width + end - length, (index + 1) * width + end, cell);
        }
      }
    }
  }

  void count_alignments(const SoundSample& sample) {
    const size_t size = (sample.sounds.size() + 1) * (sample.letters.size() + 1);
    std::vector<double> forward(size);
    std::vector<double> backward(size);
    forward.front() = backward.back() = 1;
    steps_.clear();
    for_each_step(sample, [&](size_t from, size_t to, size_t cell) {
      if (forward[from] == 0) return;
      forward[to] += forward[from] * probabilities_[cell];
      steps_.push_back({from, to, cell});
    });
    if (forward.back() == 0) return;
    for (auto step = steps_.rbegin(); step != steps_.rend(); ++step) {
      const double onward = probabilities_[step->cell] * backward[step->to];
      if (onward == 0) continue;
      backward[step->from] += onward;
      counts_[step->cell] += static_cast<float>(forward[step->from] * onward / forward.back());
    }
  }

  std::unordered_map<uint64_t, uint32_t> numbers_;
  std::vector<Run> runs_{1};
  std::vector<float> probabilities_;  // By run, then by sound column.
  std::vector<float> counts_;
  std::vector<Step> steps_;
};

// Reads each letter as most words with the same letters around it do.
class SoundGuesser {
 public:
  void add(std::u32string_view word, std::span<const Sounds> sounds_by_letter) {
    for (size_t index = 0; index < sounds_by_letter.size(); ++index) {
      for (const uint64_t window : windows_around(word, index)) {
        // Boyer and Moore's majority vote.
        Vote& vote = votes_[window];
        if (vote.lead == 0) vote.sounds = sounds_by_letter[index];
        vote.lead += vote.sounds == sounds_by_letter[index] ? 1 : -1;
      }
    }
  }

  Sounds guess(std::u32string_view word) const {
    Sounds sounds;
    for (size_t index = 0; index < word.size(); ++index) {
      const Vote* widest = nullptr;
      for (const uint64_t window : windows_around(word, index)) {
        const auto found = votes_.find(window);
        if (found == votes_.end()) break;
        widest = &found->second;
      }
      if (widest != nullptr) sounds += widest->sounds;
    }
    return sounds;
  }

 private:
  static constexpr std::array<int, 7> kWindowGrowth = {0, 1, -1, 2, -2, 3, -3};

  struct Vote {
    Sounds sounds;
    int lead = 0;
  };

  static std::array<uint64_t, kWindowGrowth.size()> windows_around(std::u32string_view word,
                                                                   size_t index) {
    std::array<uint64_t, kWindowGrowth.size()> windows{};
    uint64_t hash = 0;
    for (size_t size = 0; size < windows.size(); ++size) {
      const size_t place = index + kWindowGrowth[size];
      windows[size] = hash = extend_hash(hash, place < word.size() ? word[place] : 0);
    }
    return windows;
  }

  std::unordered_map<uint64_t, Vote> votes_;
};

}  // namespace

std::string write_sound_model(std::span<const VocabularyWord> words,
                              const Pronunciations& pronunciations,
                              std::span<const SpellingPair> errors) {
  SoundSpellings spellings;
  std::vector<SoundSample> samples;
  const auto add_sample = [&](std::string_view written, std::string_view meant) {
    const auto known = pronunciations.find(fold_letters(meant));
    if (known == pronunciations.end() || known->second.empty() || written.empty()) return;
    samples.push_back(spellings.make_sample(fold_letters(written), known->second));
  };
  for (const VocabularyWord& word : words) add_sample(word.forms[0].text, word.forms[0].text);
  const size_t correct_samples = samples.size();
  for (const SpellingPair& error : errors) add_sample(error.typed, error.intended);
  spellings.learn(samples);

  SoundGuesser guesser;
  for (const SoundSample& sample : std::span(samples).first(correct_samples)) {
    guesser.add(sample.letters, spellings.sounds_by_letter(sample));
  }
  StoredRows<char>::Builder rows;
  for (const VocabularyWord& word : words) {
    const std::u32string folded = fold_letters(word.forms[0].text);
    const auto known = pronunciations.find(folded);
    rows.add_row(known != pronunciations.end() ? known->second : guesser.guess(folded));
  }
  ByteWriter writer;
  spellings.write(writer);
  rows.write(writer);
  return writer.take();
}

}  // namespace emend::ranking
