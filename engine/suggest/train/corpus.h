#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "suggest/model/text_scanner.h"
#include "support/integer_map.h"
#include "support/observer.h"
#include "support/size_limit.h"
#include "unicode/casing.h"

namespace emend::ranking {

// Counting takes about 16 bytes of memory a word.
inline constexpr size_t kMaxCorpusWords = 200'000'000;
inline constexpr SizeLimit kCorpusFileLimit{size_t{2} << 30, "a file of a corpus"};

// Text to learn from, with a number for each word.
class Corpus {
 public:
  struct Item {
    uint32_t word : 27 = 0;  // 0 unless `mark` is kWord.
    uint32_t mark : 4 = 0;
    uint32_t is_name : 1 = 0;  // It has a capital within a sentence.
  };

  // `words`, in small letters, keep their numbers. The first is empty, for a sentence's boundary.
  explicit Corpus(std::string_view language, std::vector<std::string> words = {""});

  // Adds text files, and folders of them.
  void read(std::span<const std::filesystem::path> paths, const Observer& observer);
  // Adds whole sentences of `text`.
  void add(std::string_view text, std::span<const Symbol> symbols);
  // Numbers the word if it is new.
  uint32_t number_of(std::string_view word);

  // In small letters.
  const std::vector<std::string>& words() const { return words_; }
  // By word. The first counts sentences.
  const std::vector<double>& counts() const { return counts_; }
  // The counts as shares of their sum.
  std::vector<double> probabilities() const;
  const std::vector<Item>& items() const { return items_; }

 private:
  void add_text(std::string_view text, const std::filesystem::path& source);

  std::string language_;
  Casing casing_;
  std::vector<std::string> words_;
  std::vector<double> counts_;
  std::unordered_map<std::string, uint32_t> numbers_;
  IntegerMap<uint32_t> numbers_by_hash_;  // Of a word as it is written.
  std::vector<Item> items_;
  size_t word_total_ = 0;
};

}  // namespace emend::ranking
