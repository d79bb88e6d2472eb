#include "suggest/model/context_model.h"

#include <algorithm>
#include <utility>

namespace emend::ranking {
namespace {

// An n-gram's tokens and then its byte, so that sorting the numbers sorts the n-grams.
using PackedNgram = uint64_t;

Token token_in(PackedNgram ngram, unsigned from_end) {
  return static_cast<Token>(ngram >> (8 + 16 * from_end));
}

int8_t to_signed_byte(Cost cost) { return static_cast<int8_t>(std::clamp(cost, -128, 127)); }

template <typename ByteOf>
std::vector<PackedNgram> pack_sorted(std::span<const NgramCosts::Ngram> ngrams, size_t order,
                                     std::span<const Token> tokens, ByteOf byte_of) {
  std::vector<PackedNgram> packed;
  for (const NgramCosts::Ngram& ngram : ngrams) {
    PackedNgram key = 0;
    size_t known = 0;
    for (; known < order && tokens[ngram.words[known]] != kUnknownToken; ++known) {
      key = key << 16 | tokens[ngram.words[known]];
    }
    if (known == order) packed.push_back(key << 8 | static_cast<uint8_t>(byte_of(ngram)));
  }
  std::ranges::sort(packed);
  return packed;
}

// `row_of` never decreases along `ngrams`.
template <typename RowOf>
void write_ngram_table(std::span<const PackedNgram> ngrams, RowOf row_of, ByteWriter& writer) {
  StoredRows<Token>::Builder keys;
  std::vector<uint8_t> values;
  for (const PackedNgram ngram : ngrams) {
    for (const size_t row = row_of(ngram); keys.row_count() < row;) keys.end_row();
    keys.add(token_in(ngram, 0));
    values.push_back(static_cast<uint8_t>(ngram));
  }
  keys.end_row();
  keys.write(writer);
  writer.put_array(values);
}

}  // namespace

std::string ContextModel::write(const NgramCosts& ngrams, std::span<const Token> tokens) {
  const auto cost_of = [](const NgramCosts::Ngram& ngram) { return to_byte(ngram.cost); };
  const auto backoff_of = [](const NgramCosts::Ngram& ngram) {
    return to_signed_byte(ngram.backoff);
  };
  const std::vector<PackedNgram> trigrams = pack_sorted(ngrams.trigrams, 3, tokens, cost_of);
  const std::vector<PackedNgram> bigrams = pack_sorted(ngrams.bigrams, 2, tokens, backoff_of);
  std::vector<PackedNgram> histories;
  auto bigram = bigrams.begin();
  for (const PackedNgram trigram : trigrams) {
    const PackedNgram history = trigram >> 24;
    if (!histories.empty() && histories.back() >> 8 == history) continue;
    while (bigram != bigrams.end() && *bigram >> 8 < history) ++bigram;
    histories.push_back(bigram != bigrams.end() && *bigram >> 8 == history ? *bigram
                                                                           : history << 8);
  }

  std::vector<int8_t> backoffs;
  for (size_t word = 0; word < tokens.size(); ++word) {
    if (tokens[word] == kUnknownToken) continue;
    backoffs.resize(std::max<size_t>(backoffs.size(), tokens[word] + 1));
    backoffs[tokens[word]] = to_signed_byte(ngrams.backoffs[word]);
  }

  ByteWriter writer;
  writer.put<uint8_t>(to_byte(ngrams.boundary_cost));
  writer.put_array(backoffs);
  const auto first_of_two = [](PackedNgram ngram) { return token_in(ngram, 1); };
  write_ngram_table(pack_sorted(ngrams.bigrams, 2, tokens, cost_of), first_of_two, writer);
  write_ngram_table(histories, first_of_two, writer);
  size_t row = 0;
  const auto history_of = [&](PackedNgram trigram) {
    if (histories[row] >> 8 != trigram >> 24) ++row;
    return row;
  };
  write_ngram_table(trigrams, history_of, writer);
  return writer.take();
}

ContextModel::Table::Table(ByteReader& reader) : keys(reader), values(reader.get_array<uint8_t>()) {
  reader.require(values.size() == keys.items().size(), "n-grams and their costs differ in number");
}

const Token* ContextModel::Table::find(size_t row, Token key) const {
  const std::span<const Token> tokens = keys[row];
  const auto found = std::ranges::lower_bound(tokens, key);
  return found != tokens.end() && *found == key ? &*found : nullptr;
}

ContextModel::ContextModel(ByteReader& reader, const Vocabulary& vocabulary)
    : vocabulary_(vocabulary),
      boundary_cost_(reader.get<uint8_t>()),
      backoffs_(reader.get_array<int8_t>()),
      bigrams_(reader),
      histories_(reader),
      trigrams_(reader) {}

std::span<const Token> ContextModel::followers(Token second_last, Token last) const {
  const Token* history = histories_.find(second_last, last);
  return history ? trigrams_.keys[histories_.keys.index_of(*history)] : std::span<const Token>();
}

Cost ContextModel::surprise(Token second_last, Token last, Token word) const {
  const Cost alone = word == kSentenceBoundary ? boundary_cost_ : vocabulary_.cost(word - 1);
  Cost backoff = 0;
  if (const Token* history = histories_.find(second_last, last)) {
    if (const Token* seen = trigrams_.find(histories_.keys.index_of(*history), word)) {
      return trigrams_.value_of(*seen) - alone;
    }
    // NOLINTNEXTLINE(bugprone-signed-char-misuse): it is stored as a signed byte.
    backoff = static_cast<int8_t>(histories_.value_of(*history));
  }
  if (const Token* seen = bigrams_.find(last, word)) {
    return backoff + bigrams_.value_of(*seen) - alone;
  }
  return backoff + (last < backoffs_.size() ? backoffs_[last] : 0);
}

Cost ContextModel::adjustment(Token word, const Neighbours& neighbours) const {
  const auto cost_with = [&, around = neighbours](Token token) {
    Cost cost = surprise(around.second_last, around.last, token);
    if (around.next == kUnknownToken) return cost;
    cost += surprise(around.last, token, around.next);
    if (around.second_next == kUnknownToken) return cost;
    return cost + surprise(token, around.next, around.second_next);
  };
  return cost_with(word) - cost_with(kUnknownToken);
}

}  // namespace emend::ranking
