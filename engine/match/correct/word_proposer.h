#pragma once

#include <deque>
#include <memory>
#include <optional>

#include "language/word_counts.h"
#include "match/correct/phrase.h"
#include "match/correct/word_lattice.h"
#include "match/index/segment.h"
#include "suggest/model/word_model.h"
#include "suggest/suggester.h"

namespace emend::matching {

// What is known of a language. It serves one thread.
struct LanguageKnowledge {
  explicit LanguageKnowledge(const Lexicon& words);

  // The cost of a word in running text, where names and new words occur too, and so do some
  // misspellings. Nothing if it was not counted.
  std::optional<double> counted_cost(std::string_view word);

  Lexicon lexicon;
  Suggester suggester;
  std::deque<ranking::WordModel> models;  // One for each dictionary. The first gives the context.
  std::optional<std::unique_ptr<WordCountTable>> counts;  // Opened when first needed.
};

// Every word that a stretch of the phrase may stand for. The words as typed are always among them.
// `entries` may be null. With `keeps_lower_case`, no correction gains a capital.
WordLattice propose_words(const Phrase& phrase, LanguageKnowledge& knowledge,
                          const Snapshot* entries, bool keeps_lower_case);

}  // namespace emend::matching
