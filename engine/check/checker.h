#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "check/classify/word_uses.h"
#include "check/exemptions.h"
#include "check/finding.h"
#include "check/settings.h"
#include "document/format.h"

namespace emend {

struct GlossaryEntry;

// Of a text that is checked in one piece. Each keeps the memory for it under 2 GB.
inline constexpr size_t kMaxSuspects = 16'000'000;
inline constexpr size_t kMaxFindings = 4'000'000;

// A word that no dictionary accepts, or a phrase that breaks the glossary, before it is known
// whether it is worth reporting.
struct Suspect {
  ByteRange range;  // In the text of the prose.
  SpanKind span_kind;
  const Lexicon* lexicon;               // Belongs to the settings.
  const GlossaryEntry* term = nullptr;  // So does this: what the phrase breaks.
  bool is_sure_of_term = false;
  bool operator==(const Suspect&) const = default;
};

// Finds the mistakes in decoded text. It holds caches, so each thread needs its own.
class Checker {
 public:
  explicit Checker(SharedSettings settings);
  ~Checker();

  const SharedSettings& settings() const { return settings_; }
  // That of the main lexicon.
  Suggester& suggester();

  // In text order. `uses` should count the source, and may count other files too.
  std::vector<Finding> check(const Prose& prose, const WordUses& uses, const CheckDepth& depth);
  // For a block of a longer text, whose `exemptions` carry on from the block before.
  std::vector<Finding> check(const Prose& prose, Exemptions& exemptions, const WordUses& uses,
                             const CheckDepth& depth);
  std::vector<Finding> check(std::string_view source, const Format& format, const WordUses& uses,
                             const CheckDepth& depth) {
    return check(extract_prose(format, source), uses, depth);
  }

  // The steps of check(), for callers that keep results between edits.
  std::vector<Suspect> find_suspects(const Prose& prose, Exemptions& exemptions);
  // Depends on the word and on counts, not on the text around it. Remembers what is costly.
  FindingKind classify(std::string_view word, const Suspect& suspect, const WordUses& uses);
  // Gives `finding`, which has its word and kind, its suggestions and says whether it is fixable.
  void advise(Finding& finding, const Prose& prose, const Suspect& suspect, const WordUses& uses,
              size_t limit);

 private:
  struct LanguageTools;
  LanguageTools& tools_for(const Lexicon& lexicon);
  const Lexicon* lexicon_for(std::string_view language) const;

  SharedSettings settings_;
  std::vector<std::unique_ptr<LanguageTools>> tools_;
};

}  // namespace emend
