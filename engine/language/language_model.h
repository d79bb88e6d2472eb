#pragma once

// What one word says about the language that it is in: its count in each language that has it, and
// the chance of its letters, three at a time, in the others.

#include <array>
#include <bitset>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "support/bytes.h"
#include "support/hash.h"

namespace emend {

using LanguageId = uint8_t;
inline constexpr size_t kMaxLanguages = 80;
// Stands for every language that the model lacks. Its letters are those of all the others mixed.
inline constexpr LanguageId kOtherLanguage = 0;
using LanguageSet = std::bitset<kMaxLanguages>;

// For each language, -ln(probability) in eighths.
using LanguageCosts = std::array<uint8_t, kMaxLanguages>;
inline constexpr int kEighthsPerNat = 8;

struct KnownLanguage {
  std::string code;                       // As language_code() gives it.
  std::string name;                       // In English.
  std::vector<std::string> dictionaries;  // The tags of its varieties, the most usual first.
};

// The form in which words are counted: in NFC, with case folded.
std::string counted_spelling(std::string_view word);

// Immutable, so threads may share it.
class LanguageModel {
 public:
  static constexpr std::string_view kFileName = "detector";
  static constexpr std::string_view kSignature = "EMENDLNG";
  static constexpr uint64_t kVersion = 1;

  // `bytes` must outlive this. They have no checksum, which would take longer than most checks:
  // damage that the constructor does not find can only give a wrong language.
  LanguageModel(std::string_view bytes, std::string_view name);
  // The one that was built with Emend, mapped at the first call. Null if there is none.
  static const LanguageModel* installed();

  const std::vector<KnownLanguage>& languages() const { return languages_; }
  LanguageId find(std::string_view tag) const;

  // These take a word in its counted spelling.
  LanguageSet languages_counting(std::string_view word) const;
  // Less the cost in the language where it is lowest.
  LanguageCosts costs_of(std::string_view word) const;

  // The rest is shared with the writer.

  // Entries grouped by the low bits of their keys' hashes. Each holds the high bits.
  struct Table {
    std::span<const uint32_t> starts;
    std::span<const uint32_t> entries;

    std::span<const uint32_t> bucket(uint64_t hash) const;
  };
  // An entry of the words is 17 bits of hash, 7 of language and 8 of cost.
  static constexpr unsigned kWordPayloadBits = 15;
  static constexpr uint32_t fingerprint_of(uint64_t hash) { return hash >> 32U; }

  static constexpr char32_t kBoundary = ' ';
  // Of up to three letters. Fewer have zeros in front.
  static constexpr uint64_t gram_of(uint64_t first, uint64_t second, uint64_t third) {
    return first << 42U | second << 21U | third;
  }
  static constexpr uint64_t hash_of_gram(uint64_t gram) { return mix_bits(mix_bits(gram)); }

 private:
  template <typename Visit>
  void for_each_count(std::string_view word, const Visit& visit) const;
  const LanguageCosts* find_gram(uint64_t gram) const;

  std::vector<KnownLanguage> languages_;
  Table words_;
  Table grams_;
  std::span<const LanguageCosts> gram_costs_;  // Of the last letter, for each entry of `grams_`.
};

}  // namespace emend
