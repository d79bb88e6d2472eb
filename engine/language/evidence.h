#pragma once

// What the words of a passage say about its language.

#include <span>
#include <string_view>
#include <vector>

#include "language/language_model.h"

namespace emend {

struct WordEvidence {
  LanguageCosts costs;
  LanguageSet counting;  // The languages that have a count for it.
};

// The model with a cache, because text repeats itself. Each thread needs its own.
class WordWeigher {
 public:
  explicit WordWeigher(const LanguageModel& model) : model_(model) {}

  const LanguageModel& model() const { return model_; }
  // `word` is as written. The result lasts until the next call.
  const WordEvidence& weigh(std::string_view word);

 private:
  struct Slot {
    uint64_t hash = 0;
    WordEvidence evidence;
  };

  const LanguageModel& model_;
  std::vector<Slot> slots_;
};

// For each language, how badly it fits, in eighths of a nat.
using LanguageScores = std::array<int, kMaxLanguages>;

// The case for one language against those that the passage was checked in.
struct LanguageCase {
  int lead = 0;  // In eighths of a nat.
  int words = 0;
  int counted = 0;  // Words that the language has counts for.
  // These count words that the dictionaries rejected.
  int unknown = 0;
  int unknown_counted = 0;
  int unknown_small = 0;         // Without a capital, so no names.
  int unknown_small_marked = 0;  // And not in ASCII.
  bool has_sentence = false;

  // Whether it is enough where nothing else suggests that language.
  bool is_convincing() const;
};

class Evidence {
 public:
  // More words would change no verdict.
  static constexpr size_t kMaxWords = 200;

  void clear() {
    words_.clear();
    has_sentence_ = false;
  }
  size_t size() const { return words_.size(); }
  // `unknown` are the parts of `text` that the dictionaries in use reject, in order. `text` must
  // last until the next clear().
  void add(std::string_view text, std::span<const std::string_view> unknown, WordWeigher& weigher);

  LanguageScores scores() const;
  // `own` are the languages of those dictionaries.
  LanguageCase case_for(LanguageId language, std::span<const LanguageId> own) const;

 private:
  struct Word {
    std::string_view text;
    WordEvidence evidence;
    bool is_unknown;
    bool is_small;
    bool is_ascii;
    int divisor;  // Names and single letters say less than other words.
  };

  void add_chunk(std::string_view chunk, std::span<const std::string_view>& unknown,
                 bool starts_sentence, WordWeigher& weigher);

  std::vector<Word> words_;
  bool has_sentence_ = false;  // As a list of words has not.
};

}  // namespace emend
