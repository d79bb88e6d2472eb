#pragma once

// A paragraph in the numbers of one dictionary's language models, and what those models say of
// putting other words into it.

#include <span>
#include <string_view>
#include <vector>

#include "suggest/model/confusions.h"
#include "suggest/model/gap_model.h"
#include "suggest/model/word_model.h"

namespace emend::ranking {

// One thread owns it.
class PassageReader {
 public:
  // The dictionary must pass can_read().
  explicit PassageReader(SharedDictionary dictionary);

  // Whether it was compiled with a corpus, by a release that finds wrong words.
  static bool can_read(const Dictionary& dictionary);

  // Both must outlive the questions that follow. A place is an index into `symbols`.
  void read(std::string_view text, std::span<const Symbol> symbols);

  // From now on, reads the word at `place` as `word`.
  void assume(size_t place, WordId word);

  std::string_view text() const { return text_; }
  std::span<const Symbol> symbols() const { return symbols_; }
  std::string_view text_at(size_t place) const { return symbols_[place].in(text_); }
  // kNoWord for a mark, and for a word without a count.
  WordId word_at(size_t place) const { return words_[place]; }
  // Whether it has a capital within a sentence.
  bool is_name_at(size_t place) const { return is_name_[place]; }

  const Dictionary& dictionary() const { return model_.dictionary(); }
  // Then a capital within a sentence does not mark a name.
  bool capitalises_nouns();
  const Vocabulary& vocabulary() const { return vocabulary_; }
  // In any case.
  WordId find(std::string_view word);
  // The word that those at `place` and after it make when they are joined, or kNoWord.
  WordId find_joined(size_t place);
  std::span<const Confusion> confusions_of(WordId word) const { return confusions_[word]; }

  const GapModel& network() const { return gaps_; }
  // The gap that the symbols from `begin` to `end` fill.
  GapModel::Gap gap(size_t begin, size_t end) const {
    return gaps_.gap(window_around(gap_words_, begin, end));
  }
  float fit(WordId word, const GapModel::Gap& gap) const {
    return gaps_.fit(gaps_.word(word), gap);
  }
  // The mean fit of each of `words`, in the place of those symbols.
  float fit(std::span<const WordId> words, size_t begin, size_t end) const;

  // The words around those symbols, as the trigrams see them.
  Neighbours neighbours(size_t begin, size_t end) const;
  // What the trigrams add to the costs of `words` alone, between those neighbours.
  Cost context_cost(std::span<const WordId> words, const Neighbours& around);
  bool has_bigram(Token first, Token second);

 private:
  struct CachedWord {
    uint64_t hash = 0;
    WordId word = kNoWord;
    NodeIndex node = kRoot;  // In the vocabulary's trie; the root if it starts no word.
  };

  const CachedWord& look_up(std::string_view word);
  Token token_at(size_t place) const;

  WordModel model_;
  const Vocabulary& vocabulary_;
  GapModel gaps_;
  Confusions confusions_;
  std::vector<CachedWord> cache_;
  std::optional<bool> capitalises_nouns_;

  std::string_view text_;
  std::span<const Symbol> symbols_;
  std::vector<WordId> words_;
  std::vector<NodeIndex> nodes_;
  std::vector<GapWord> gap_words_;
  std::vector<uint8_t> is_name_;
};

}  // namespace emend::ranking
