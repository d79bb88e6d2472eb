#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "check/classify/surroundings.h"
#include "check/classify/word_examiner.h"
#include "check/classify/word_uses.h"
#include "support/integer_map.h"

namespace emend {

// An unknown word at one place.
struct WordInPlace {
  std::string_view word;
  SpanKind kind;
  Surroundings around;
};

// Tells a slip from a name or jargon, in three steps that each cost more and are reached by fewer
// words: the word alone, its line, and the counts of its file. For one thread.
class TypoClassifier {
 public:
  // A word with at least this chance is reported as a typo.
  static constexpr float kLeastChance = 0.15F;

  TypoClassifier(const Lexicon& lexicon, Suggester& suggester) : examiner_(lexicon, suggester) {}

  // Null if the word is no typo wherever it stands. Valid until the next call of any member.
  const SlipEvidence* evidence_for(std::string_view word, SpanKind kind);
  // `word` is a range of the prose's text, within `span`, whose judged kind is `kind`.
  Surroundings look_around(const Prose& prose, const Span& span, ByteRange word, SpanKind kind);
  // From 0 to 1. Depends only on its arguments.
  float chance_of_typo(const WordInPlace& place, const WordUses& uses);

  bool capitalises_nouns() const { return examiner_.capitalises_nouns(); }

 private:
  WordExaminer examiner_;
  IntegerMap<uint32_t> numbers_;  // By a word's hash: 0, or one more than its index in `evidence_`.
  std::vector<SlipEvidence> evidence_;
};

// All that the model is told.
typo::Features features_of(const WordInPlace& place, const SlipEvidence& evidence,
                           const WordUses& uses);

}  // namespace emend
