#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "check/finding.h"
#include "check/settings.h"
#include "check/usage.h"
#include "document/format.h"

namespace emend {

// A word that no dictionary accepts, before it is known whether it is worth reporting.
struct Suspect {
  ByteRange range;  // In the text of the prose.
  RunKind run_kind;
  const Lexicon* lexicon;  // Belongs to the settings.
};

// Finds the mistakes in decoded text. It holds caches, so each thread needs its own.
class Checker {
 public:
  explicit Checker(SharedSettings settings);
  ~Checker();

  // In text order. `usage` should count `source`, and may count other files too.
  std::vector<Finding> check(std::string_view source, const Format& format, const Usage& usage,
                             const CheckDepth& depth);

  // The steps of check(), for callers that keep results between edits.
  std::vector<Suspect> find_suspects(const Prose& prose);
  // Depends on the word and its counts, not on the text around it. Remembers what is costly.
  FindingKind classify(std::string_view word, const Suspect& suspect, const Usage& usage);

  // That of the main lexicon.
  Suggester& suggester();

 private:
  struct LanguageTools;
  LanguageTools& tools_for(const Lexicon& lexicon);

  SharedSettings settings_;
  std::vector<std::unique_ptr<LanguageTools>> tools_;
};

}  // namespace emend
