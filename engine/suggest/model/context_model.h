#pragma once

// A back-off trigram model over the most probable words of a vocabulary, three bytes an n-gram.

#include <array>
#include <span>
#include <string>
#include <vector>

#include "suggest/model/vocabulary.h"

namespace emend::ranking {

using Token = uint16_t;
inline constexpr Token kSentenceBoundary = 0;
inline constexpr Token kUnknownToken = 0xFFFF;

constexpr Token token_of(WordId word) {
  return word < kUnknownToken - 1U ? static_cast<Token>(word + 1) : kUnknownToken;
}

// The two words on each side of a place in a text.
struct Neighbours {
  Token second_last = kUnknownToken;
  Token last = kUnknownToken;
  Token next = kUnknownToken;
  Token second_next = kUnknownToken;

  bool operator==(const Neighbours&) const = default;
};

// A back-off model before it is tied to a vocabulary.
struct NgramCosts {
  struct Ngram {
    std::array<uint32_t, 3> words{};  // Into `words`, in reading order; a bigram uses two.
    int16_t cost = 0;                 // Of the last word after the others.
    int16_t backoff = 0;              // Of a word that was never seen after this bigram.
  };

  std::vector<std::string> words;  // The first stands for the boundary of a sentence.
  std::vector<Cost> backoffs;      // By word.
  Cost boundary_cost = 0;
  std::vector<Ngram> bigrams;
  std::vector<Ngram> trigrams;
};

class ContextModel {
 public:
  // `vocabulary` must outlive this.
  ContextModel(ByteReader& reader, const Vocabulary& vocabulary);

  // `tokens` are those of `ngrams.words`. An n-gram with an unknown one is left out.
  static std::string write(const NgramCosts& ngrams, std::span<const Token> tokens);

  // The cost of `word` after the others, less its cost alone.
  Cost surprise(Token second_last, Token last, Token word) const;

  // What its neighbours add to the cost of `word`, compared with a word that they say nothing
  // about. Negative where they make it more probable.
  Cost adjustment(Token word, const Neighbours& neighbours) const;

  // The words seen after `last`, the most probable in general first.
  std::span<const Token> followers(Token last) const { return bigrams_.keys[last]; }
  // The words seen after those two, in that order too.
  std::span<const Token> followers(Token second_last, Token last) const;
  // The cost after `last` of an element of followers(last).
  Cost follower_cost(const Token& follower) const { return bigrams_.value_of(follower); }

 private:
  // A sparse matrix whose rows are sorted by token.
  struct Table {
    explicit Table(ByteReader& reader);
    const Token* find(size_t row, Token key) const;
    uint8_t value_of(const Token& key) const { return values[keys.index_of(key)]; }

    StoredRows<Token> keys;
    std::span<const uint8_t> values;
  };

  const Vocabulary& vocabulary_;
  Cost boundary_cost_;
  std::span<const int8_t> backoffs_;
  Table bigrams_;
  Table histories_;  // The bigrams that trigrams start with, and their back-off costs.
  Table trigrams_;   // A row for each entry of `histories_`.
};

}  // namespace emend::ranking
