#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "check/classify/word_uses.h"
#include "check/finding.h"

namespace emend {

// Orders the suggestions for a word by what the rest of its file says. For one thread.
class Reranker {
 public:
  explicit Reranker(Suggester& suggester) : suggester_(suggester) {}

  // For a finding that has its word and kind. It gives five or more even if `limit` is lower, so
  // that the first and its confidence do not depend on a low limit.
  std::vector<Suggestion> suggest(const Finding& finding, const Context& context,
                                  const WordUses& uses, bool may_be_typo, size_t limit);

 private:
  struct Remembered {
    std::vector<Suggestion> suggestions;
    size_t limit = 0;
  };

  Suggester& suggester_;
  std::unordered_map<std::string, Remembered> without_context_;
};

// Moves or adds a well-known correction to the front, unless the first suggestion is nearly sure.
// It may be a technical word that the lexicon lacks.
void put_known_correction_first(std::vector<Suggestion>& suggestions,
                                const std::vector<std::string>& known_corrections);

}  // namespace emend
