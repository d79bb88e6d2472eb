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

// Tells a slip from a name or jargon, and says what to do about it. For one thread.
//
// Each near word gets a score, in the manner of log odds, that the unknown word is a slip for it
// rather than meant as written. docs/architecture.md lists the evidence.
class TypoJudge {
 public:
  explicit TypoJudge(const Lexicon& lexicon) : lexicon_(lexicon), suggester_(lexicon) {}

  // Depends only on its arguments, and reads `uses` only through count().
  bool is_typo(std::string_view word, SpanKind kind, const WordUses& uses);
  // Gives `finding`, which has its word and kind, its suggestions and says whether it is fixable.
  void advise(Finding& finding, const Context& context, const WordUses& uses, size_t limit);
  Suggester& suggester() { return suggester_; }

 private:
  struct Reading {
    std::string word;
    float score;
  };
  // What is remembered of a word from one occurrence to the next.
  struct Evidence {
    std::vector<std::string> known_corrections;
    std::optional<std::vector<Reading>> readings;  // Searched for when first needed.
    uint32_t uses_of_readings = 0;                 // The more uses, the less far the search went.
    std::vector<Suggestion> suggestions_without_context;
    size_t suggestion_limit = 0;
  };

  Evidence& evidence_for(std::string_view word, SpanKind kind);
  std::vector<Reading> find_readings(std::string_view word, SpanKind kind, uint32_t count);
  float score_of_spelling(std::string_view word, SpanKind kind);
  std::optional<Reading> best_reading(std::string_view word, SpanKind kind, const WordUses& uses);
  bool is_rare_word(std::string_view word) const;
  void put_known_corrections_first(Finding& finding, const Evidence& evidence) const;
  bool is_clear(const Finding& finding, const Context& context, const WordUses& uses);
  bool context_agrees(std::string_view word, const Suggestion& first, const WordUses& uses);
  const WordFormation& formation();

  const Lexicon& lexicon_;
  Suggester suggester_;
  std::optional<WordFormation> formation_;
  std::unordered_map<std::string, Evidence> memory_;
  std::string key_;
};

}  // namespace emend
