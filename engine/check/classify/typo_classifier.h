#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "check/classify/coinage.h"
#include "check/classify/word_uses.h"
#include "check/finding.h"

namespace emend {

// Tells a slip from a name or jargon. For one thread.
//
// Each near word gets a score, in the manner of log odds, that the unknown word is a slip for it
// rather than meant as written. docs/architecture.md lists the evidence.
class TypoClassifier {
 public:
  struct Reading {
    std::string word;
    float score;
  };

  TypoClassifier(const Lexicon& lexicon, Suggester& suggester)
      : lexicon_(lexicon), suggester_(suggester) {}

  // Depends only on its arguments, and reads `uses` only through count().
  bool is_typo(std::string_view word, SpanKind kind, const WordUses& uses);

  // The near word that `word` is most likely a slip for.
  std::optional<Reading> best_reading(std::string_view word, SpanKind kind, const WordUses& uses);

  // What a list of well-known misspellings gives for it. Valid until the next call.
  const std::vector<std::string>& known_corrections(std::string_view word, SpanKind kind) {
    return evidence_for(word, kind).known_corrections;
  }

  const WordFormation& formation();

 private:
  // What is remembered of a word from one occurrence to the next.
  struct Evidence {
    std::vector<std::string> known_corrections;
    std::optional<std::vector<Reading>> readings;  // Searched for when first needed.
    uint32_t uses_of_readings = 0;                 // The more uses, the less far the search went.
  };

  Evidence& evidence_for(std::string_view word, SpanKind kind);
  std::vector<Reading> find_readings(std::string_view word, SpanKind kind, uint32_t count);
  float score_of_spelling(std::string_view word, SpanKind kind);
  bool is_rare_word(std::string_view word) const;

  const Lexicon& lexicon_;
  Suggester& suggester_;
  std::optional<WordFormation> formation_;
  std::unordered_map<std::string, Evidence> memory_;
  std::string key_;
};

// How much likelier a correction is because the file uses it elsewhere, in nats.
float bonus_for_use(std::string_view correction, const WordUses& uses);

}  // namespace emend
