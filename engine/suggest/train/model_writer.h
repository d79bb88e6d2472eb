#pragma once

#include <span>
#include <vector>

#include "automaton/dfa.h"
#include "dictionary/dictionary_file.h"
#include "suggest/model/context_model.h"
#include "suggest/model/edit_rules.h"
#include "suggest/model/vocabulary.h"

namespace emend::ranking {

// Adds models to an image that has its words. The vocabulary comes before the context, which uses
// its numbers for words.
class ModelWriter {
 public:
  explicit ModelWriter(DictionaryImage& image);
  // For an image that is to hold models of another file's words.
  ModelWriter(DictionaryImage& image, const Dfa& words);

  // `words` are in any order. `is_complete` says that no other word may be suggested.
  void add_vocabulary(std::vector<VocabularyWord> words, bool is_complete);
  // Those that were kept, by WordId.
  std::span<const VocabularyWord> vocabulary() const { return vocabulary_; }

  void add_context(const NgramCosts& ngrams);
  void add_edits(std::span<const EditRule> rules);
  void add_letter_model();

 private:
  DictionaryImage& image_;
  Dfa words_;
  Letters letters_;
  std::vector<VocabularyWord> vocabulary_;
};

}  // namespace emend::ranking
