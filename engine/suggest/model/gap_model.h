#pragma once

// How well a word fills a gap in a sentence, judged by the three symbols on each side, punctuation
// included. Trigrams know only phrases that they have seen; this knows that "your" is followed by
// a noun. It is a network of one hidden layer, whose inputs are the neighbours' classes and the
// two nearest words themselves. A gap takes 8 additions of rows, and a word one product of rows.

#include <array>
#include <span>
#include <string>
#include <vector>

#include "suggest/model/text_scanner.h"
#include "suggest/model/vocabulary.h"

namespace emend::ranking {

inline constexpr size_t kGapUnits = 64;
inline constexpr size_t kGapReach = 3;
// The first unit always has this value, and so gives each word its bias.
inline constexpr float kGapBias = 2;

// A symbol as the network knows it. The first classes are the marks, with kWord for unknown words.
struct GapWord {
  static constexpr uint16_t kName = 15;
  static constexpr uint16_t kFirstWordClass = 16;
  static constexpr uint16_t kNoRow = 0xFFFF;
  // Words of the first classes are each alone in theirs.
  static constexpr uint16_t kLoneWords = 300;

  uint16_t word_class = 0;
  uint16_t row = kNoRow;  // Its rank in the corpus. Common words have weights of their own.

  static constexpr GapWord of(Mark mark) { return {static_cast<uint16_t>(mark)}; }
  bool is_sentence_end() const {
    return word_class < kName && ends_sentence(static_cast<Mark>(word_class));
  }
  // As a neighbour that has a capital within a sentence.
  GapWord as_name() const { return row < kLoneWords ? *this : GapWord{kName, row}; }
};

// The neighbours of a gap: the nearest before it, the nearest after it, the second before it and
// so on. Beyond its sentence they are kEdge.
using GapWindow = std::array<GapWord, 2 * kGapReach>;

// Of the gap that would be left without the words from `begin` to `end`.
inline GapWindow window_around(std::span<const GapWord> words, size_t begin, size_t end) {
  GapWindow window;
  window.fill(GapWord::of(Mark::kEdge));
  for (size_t step = 0; step < std::min(kGapReach, begin); ++step) {
    if (words[begin - 1 - step].is_sentence_end()) break;
    window[2 * step] = words[begin - 1 - step];
  }
  for (size_t step = 0; step < kGapReach && end + step < words.size(); ++step) {
    window[2 * step + 1] = words[end + step];
    if (words[end + step].is_sentence_end()) break;
  }
  return window;
}

using GapRow = std::array<int8_t, kGapUnits>;

// The network before it is tied to a vocabulary.
struct GapWeights {
  std::vector<GapWord> words;
  std::vector<GapRow> class_inputs;  // By class, then by place in the window.
  std::vector<GapRow> word_inputs;   // By row, then before and after the gap.
  std::vector<GapRow> outputs;       // By class, then by row.
  int32_t bias = 0;                  // kGapBias, on the scale of the inputs.
  float nats_per_unit = 0;           // Of a product of inputs and outputs.

  // With `tied` in place of `words`.
  std::string write(std::span<const GapWord> tied) const;
};

class GapModel {
 public:
  using Gap = std::array<int16_t, kGapUnits>;

  explicit GapModel(ByteReader& reader);

  GapWord word(WordId id) const { return id < words_.size() ? words_[id] : GapWord(); }
  Gap gap(const GapWindow& window) const;
  // The logarithm of how much more probable the word is in this gap than anywhere.
  float fit(GapWord word, const Gap& gap) const;

  // How many words the corpus had often enough to give them weights of their own.
  size_t learned_words() const { return outputs_.size() - class_count(); }

  // A copy, in which `words` are by WordId.
  GapWeights weights() const;

 private:
  size_t class_count() const { return class_inputs_.size() / (2 * kGapReach); }
  size_t class_of(GapWord word) const {
    return word.word_class < class_count() ? word.word_class : 0;
  }

  int32_t bias_;
  float nats_per_unit_;
  std::span<const GapRow> class_inputs_;
  std::span<const GapRow> word_inputs_;
  std::span<const GapRow> outputs_;
  std::span<const GapWord> words_;
};

}  // namespace emend::ranking
