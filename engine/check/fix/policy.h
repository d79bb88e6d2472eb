#pragma once

#include "check/classify/reranker.h"
#include "check/classify/typo_classifier.h"

namespace emend {

// Says whether the first suggestion for a typo may be applied without asking. For one thread.
class FixPolicy {
 public:
  FixPolicy(const Lexicon& lexicon, TypoClassifier& classifier, Reranker& reranker)
      : lexicon_(lexicon), classifier_(classifier), reranker_(reranker) {}

  // `finding` is a typo, with its suggestions.
  FixSafety safety_of(const Finding& finding, const Context& context, const WordUses& uses);

 private:
  bool is_clear(const Finding& finding, const Context& context, const WordUses& uses);
  bool context_agrees(const Finding& finding, const WordUses& uses);

  const Lexicon& lexicon_;
  TypoClassifier& classifier_;
  Reranker& reranker_;
};

}  // namespace emend
