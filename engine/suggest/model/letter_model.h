#pragma once

#include <span>
#include <string>
#include <string_view>

#include "suggest/cost.h"
#include "suggest/model/hash_index.h"

namespace emend::ranking {

// How much a string looks like a word of a dictionary: letter 4-grams with Witten-Bell smoothing.
class LetterModel {
 public:
  explicit LetterModel(ByteReader& reader) : ngrams_(reader) {}

  // `words` are folded.
  static std::string write(std::span<const std::u32string> words);

  // Of the letters and of the word's end.
  Cost cost(std::u32string_view folded) const;

 private:
  // The cost of an n-gram's last letter in the low byte; in the high one, that of backing off from
  // the n-gram as a history.
  HashIndex<uint16_t> ngrams_;
};

}  // namespace emend::ranking
