#include "suggest/train/corpus.h"

#include <algorithm>
#include <numeric>
#include <unordered_map>

#include "suggest/model/text_scanner.h"
#include "support/file.h"
#include "support/integer_map.h"
#include "unicode/binary.h"
#include "unicode/casing.h"
#include "unicode/encoding.h"
#include "unicode/normalize.h"

namespace emend::ranking {
namespace {

constexpr double kDiscount = 0.75;
// Past this many of an order, those that were seen once are left out.
constexpr size_t kMaxNgramsKeptWhole = 2'000'000;
// Three words' ranks fit one number. Rarer words break the n-grams that they are in.
constexpr unsigned kRankBits = 21;
constexpr uint32_t kRankMask = (1U << kRankBits) - 1;

std::vector<std::filesystem::path> corpus_files(std::span<const std::filesystem::path> paths) {
  namespace fs = std::filesystem;
  std::vector<fs::path> files;
  for (const fs::path& path : paths) {
    std::error_code failure;
    if (!is_directory(path, failure)) {
      files.push_back(path);
      continue;
    }
    const size_t first = files.size();
    for (fs::recursive_directory_iterator entry(path, failure), end; !failure && entry != end;
         entry.increment(failure)) {
      if (entry->path().filename().native().starts_with('.')) {
        entry.disable_recursion_pending();
      } else if (std::error_code ignored; entry->is_regular_file(ignored)) {
        files.push_back(entry->path());
      }
    }
    if (failure) throw Error(ErrorCode::kInputOutput, path.string() + ": " + failure.message());
    std::sort(files.begin() + first, files.end());
  }
  return files;
}

class CorpusCounter {
 public:
  explicit CorpusCounter(std::string_view language) : casing_(language) {}

  void add_text(std::string_view text, const std::filesystem::path& source) {
    for_each_text_word(text, [&](std::string_view word) { add_word(word, source); });
    add_word({}, source);
  }

  CorpusModel finish() {
    rank_words();
    const auto total = static_cast<double>(stream_.size());
    model_.ngrams.boundary_cost = cost_of_probability(model_.counts[0] / total);
    model_.ngrams.backoffs.resize(model_.counts.size());
    IntegerMap<float> bigram_probabilities;
    IntegerMap<uint32_t> bigram_numbers;
    estimate(
        2, [&](uint64_t bigram) { return model_.counts[bigram & kRankMask] / total; },
        [&](uint64_t word, Cost backoff) { model_.ngrams.backoffs[word] = backoff; },
        [&](uint64_t bigram, double probability) {
          bigram_probabilities[bigram] = static_cast<float>(probability);
          bigram_numbers[bigram] = static_cast<uint32_t>(model_.ngrams.bigrams.size());
          model_.ngrams.bigrams.push_back(unpack(bigram, 2, probability));
        });
    estimate(
        3,
        [&](uint64_t trigram) -> double {
          const float* known = bigram_probabilities.find(trigram & ((1ULL << 2 * kRankBits) - 1));
          return known ? *known : model_.counts[trigram & kRankMask] / total;
        },
        [&](uint64_t bigram, Cost backoff) {
          const uint32_t* number = bigram_numbers.find(bigram);
          if (number) model_.ngrams.bigrams[*number].backoff = static_cast<int16_t>(backoff);
        },
        [&](uint64_t trigram, double probability) {
          model_.ngrams.trigrams.push_back(unpack(trigram, 3, probability));
        });
    return std::move(model_);
  }

 private:
  void add_word(std::string_view word, const std::filesystem::path& source) {
    if (word.empty() && stream_.back() == 0) return;
    if (stream_.size() >= kMaxCorpusWords) {
      throw Error(ErrorCode::kLimitExceeded, source.string() + ": the corpus has more than " +
                                                 std::to_string(kMaxCorpusWords) + " words");
    }
    const auto [entry, is_new] =
        numbers_.try_emplace(casing_.lower(to_plain_spelling(word)), numbers_.size());
    stream_.push_back(entry->second);
  }

  // Numbers the words from the most frequent, after the boundary.
  void rank_words() {
    std::vector<double> counts(numbers_.size());
    for (const uint32_t word : stream_) ++counts[word];
    std::vector<uint32_t> order(counts.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin() + 1, order.end(),
                     [&](uint32_t left, uint32_t right) { return counts[left] > counts[right]; });
    std::vector<uint32_t> ranks(order.size());
    for (const uint32_t word : order) {
      ranks[word] = static_cast<uint32_t>(model_.counts.size());
      model_.counts.push_back(counts[word]);
    }
    model_.ngrams.words.resize(ranks.size());
    for (const auto& [word, number] : numbers_) model_.ngrams.words[ranks[number]] = word;
    for (uint32_t& word : stream_) word = ranks[word];
  }

  static NgramCosts::Ngram unpack(uint64_t packed, size_t order, double probability) {
    NgramCosts::Ngram ngram{.cost = static_cast<int16_t>(cost_of_probability(probability))};
    for (; order-- > 0; packed >>= kRankBits) ngram.words[order] = packed & kRankMask;
    return ngram;
  }

  // Sorted, with repeats. None has a boundary in its middle.
  std::vector<uint64_t> occurrences(size_t order) const {
    std::vector<uint64_t> packed;
    packed.reserve(stream_.size());
    for (size_t start = 0; start + order <= stream_.size(); ++start) {
      const auto words = std::span(stream_).subspan(start, order);
      if (std::ranges::max(words) > kRankMask || (order == 3 && words[1] == 0)) continue;
      uint64_t ngram = 0;
      for (const uint32_t word : words) ngram = ngram << kRankBits | word;
      packed.push_back(ngram);
    }
    std::ranges::sort(packed);
    return packed;
  }

  template <typename Shorter, typename OnHistory, typename OnNgram>
  void estimate(size_t order, Shorter shorter, OnHistory on_history, OnNgram on_ngram) const {
    const std::vector<uint64_t> all = occurrences(order);
    size_t distinct = 0;
    for (size_t at = 0; at < all.size(); ++at) distinct += at == 0 || all[at] != all[at - 1];
    const ptrdiff_t least = distinct > kMaxNgramsKeptWhole ? 2 : 1;

    std::vector<std::pair<uint64_t, double>> kept;
    for (auto first = all.begin(); first != all.end();) {
      const uint64_t history = *first >> kRankBits;
      const auto end = std::find_if(first, all.end(),
                                    [&](uint64_t ngram) { return ngram >> kRankBits != history; });
      const auto total = static_cast<double>(end - first);
      double left_over = 1;
      for (kept.clear(); first != end;) {
        const auto next = std::upper_bound(first, end, *first);
        if (next - first >= least) {
          kept.emplace_back(*first, (static_cast<double>(next - first) - kDiscount) / total);
          left_over -= kept.back().second;
        }
        first = next;
      }
      on_history(history, cost_of_probability(left_over));
      for (const auto& [ngram, share] : kept) on_ngram(ngram, share + left_over * shorter(ngram));
    }
  }

  Casing casing_;
  std::unordered_map<std::string, uint32_t> numbers_{{"", 0}};
  std::vector<uint32_t> stream_{0};
  CorpusModel model_;
};

}  // namespace

CorpusModel learn_corpus(std::span<const std::filesystem::path> paths, std::string_view language,
                         const Observer& observer) {
  CorpusCounter counter(language);
  const std::vector<std::filesystem::path> files = corpus_files(paths);
  for (size_t index = 0; index < files.size(); ++index) {
    observer.progress("reading the corpus", static_cast<double>(index) / files.size());
    const std::string bytes = read_file(files[index], kCorpusFileLimit);
    if (is_binary(bytes)) {
      observer.warn(files[index].string() + ": not plain text; left out of the corpus");
      continue;
    }
    const DecodedText decoded(bytes, detect_encoding(bytes, {.language = language}));
    counter.add_text(decoded.text(), files[index]);
  }
  return counter.finish();
}

}  // namespace emend::ranking
