#include "language/language_model_writer.h"

#include <unicode/uchar.h>
#include <unicode/uscript.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>
#include <unordered_map>
#include <utility>

#include "support/integer_map.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

// Many people write without diacritics, and their text is no less in its language.
constexpr double kShareWithoutMarks = 0.03;
constexpr size_t kWordsKeptWithoutMarks = 3000;
// How many sightings of a context weigh as much as the estimate from a shorter one.
constexpr float kContextSmoothing = 8;
// A language with this many words relies as much on the letters of all languages as on its own.
constexpr float kWordsForOwnLetters = 150;
constexpr float kLeastSightingsOfTrigram = 4;
constexpr float kLeastLetterChance = 1e-5F;

uint8_t cost_in_eighths(double probability) {
  return static_cast<uint8_t>(
      std::clamp(std::round(-std::log(probability) * kEighthsPerNat), 0.0, 255.0));
}

std::string strip_diacritics(std::string_view word) {
  std::u32string letters = to_utf32(to_nfd(word));
  std::erase_if(letters, [](char32_t letter) { return letter >= 0x300 && letter < 0x370; });
  for (const auto& [marked, plain] : {std::pair(U'ł', U'l'), {U'đ', U'd'}, {U'ı', U'i'}}) {
    std::ranges::replace(letters, marked, plain);
  }
  return to_nfc(to_utf8(letters));
}

UScriptCode script_of_letter(char32_t letter) {
  UErrorCode status = U_ZERO_ERROR;
  return uscript_getScript(static_cast<UChar32>(letter), &status);
}

struct HashedEntry {
  uint64_t hash;
  uint32_t entry;
  uint64_t key = 0;
};

// Leaves `entries` in the order in which they are stored.
void write_hashed_table(std::vector<HashedEntry>& entries, ByteWriter& writer) {
  const size_t buckets = std::bit_ceil(entries.size() / 4 + 1);
  std::ranges::sort(entries, {}, [&](const HashedEntry& each) {
    return std::tuple(each.hash & (buckets - 1), each.entry, each.key);
  });
  std::vector<uint32_t> starts(buckets + 1);
  std::vector<uint32_t> stored;
  for (const HashedEntry& each : entries) {
    ++starts[(each.hash & (buckets - 1)) + 1];
    stored.push_back(each.entry);
  }
  for (size_t bucket = 1; bucket <= buckets; ++bucket) starts[bucket] += starts[bucket - 1];
  writer.put_array(starts);
  writer.put_array(stored);
}

// Counts runs of up to three letters in each language, and under kOtherLanguage in all together.
class LetterCounts {
 public:
  void add_language(LanguageId language, const std::vector<WordCount>& words) {
    std::map<UScriptCode, size_t> scripts;
    for (const WordCount& counted : words) {
      const std::u32string letters = to_utf32(counted.word);
      ++scripts[script_of_letter(letters[0])];
      add_word(language, letters, 1);
      if (is_ascii(counted.word)) continue;
      const std::string plain = strip_diacritics(counted.word);
      if (is_ascii(plain)) add_word(language, to_utf32(plain), kShareWithoutMarks);
    }
    const auto size = static_cast<float>(words.size());
    own_share_[language] = size / (size + kWordsForOwnLetters);
    if (scripts.empty()) return;
    scripts_[language] =
        std::ranges::max_element(scripts, {}, [](auto each) { return each.second; })->first;
  }

  std::vector<HashedEntry> grams_worth_keeping() const {
    std::vector<HashedEntry> kept;
    rows_by_gram_.for_each([&](uint64_t gram, uint32_t row) {
      const bool is_trigram = gram >= LanguageModel::gram_of(1, 0, 0);
      if (rows_[row].as_gram[kOtherLanguage] <= (is_trigram ? kLeastSightingsOfTrigram : 0)) return;
      const uint64_t hash = LanguageModel::hash_of_gram(gram);
      kept.push_back({hash, LanguageModel::fingerprint_of(hash), gram});
    });
    return kept;
  }

  LanguageCosts costs_of_last_letter(uint64_t gram) const {
    const Chances chances = chances_of_last_letter(gram);
    const char32_t letter = gram & kLetterMask;
    const UScriptCode script = script_of_letter(letter);
    LanguageCosts costs;
    for (size_t language = 0; language < kMaxLanguages; ++language) {
      const bool may_write = language == kOtherLanguage || script == scripts_[language] ||
                             letter == LanguageModel::kBoundary;
      const float share = own_share_[language];
      const float borrowed = may_write ? (1 - share) * chances[kOtherLanguage] : 0;
      costs[language] =
          cost_in_eighths(std::max(share * chances[language] + borrowed, kLeastLetterChance));
    }
    return costs;
  }

 private:
  using Chances = std::array<float, kMaxLanguages>;
  struct Row {
    Chances as_gram{};
    Chances as_context{};
  };
  static constexpr uint64_t kLetterMask = LanguageModel::gram_of(0, 1, 0) - 1;

  static uint64_t context_of(uint64_t gram) { return gram / (kLetterMask + 1); }

  Row& row_for(uint64_t gram) {
    uint32_t& row = rows_by_gram_[gram];
    if (row == 0) {
      row = rows_.size();
      rows_.emplace_back();
    }
    return rows_[row];
  }

  const Row& row_of(uint64_t gram) const {
    const uint32_t* row = rows_by_gram_.find(gram);
    return rows_[row == nullptr ? 0 : *row];
  }

  void add_word(LanguageId language, std::u32string letters, float weight) {
    char32_t first = 0;
    char32_t second = LanguageModel::kBoundary;
    letters += LanguageModel::kBoundary;
    const auto count = [&](Chances& counts) {
      counts[language] += weight;
      counts[kOtherLanguage] += weight;
    };
    const auto count_gram = [&](uint64_t gram) {
      count(row_for(gram).as_gram);
      count(row_for(context_of(gram)).as_context);
    };
    for (const char32_t third : letters) {
      count_gram(LanguageModel::gram_of(0, 0, third));
      count_gram(LanguageModel::gram_of(0, second, third));
      if (first != 0) count_gram(LanguageModel::gram_of(first, second, third));
      first = std::exchange(second, third);
    }
  }

  Chances chances_of_last_letter(uint64_t gram) const {
    const uint64_t pair = gram & LanguageModel::gram_of(0, kLetterMask, kLetterMask);
    Chances chances{};
    if (gram > kLetterMask)
      chances = chances_of_last_letter(gram > pair ? pair : gram & kLetterMask);
    const Chances& seen = row_of(gram).as_gram;
    const Chances& possible = row_of(context_of(gram)).as_context;
    for (size_t language = 0; language < kMaxLanguages; ++language) {
      chances[language] = (seen[language] + kContextSmoothing * chances[language]) /
                          (possible[language] + kContextSmoothing);
    }
    return chances;
  }

  IntegerMap<uint32_t> rows_by_gram_;
  std::vector<Row> rows_{1};  // The first is for what was never seen.
  std::array<float, kMaxLanguages> own_share_{};
  std::array<UScriptCode, kMaxLanguages> scripts_{};
};

void add_word_entries(LanguageId language, const std::vector<WordCount>& words,
                      std::vector<HashedEntry>& entries) {
  std::unordered_map<std::string, double> shares;
  for (size_t rank = 0; rank < words.size(); ++rank) {
    const auto& [word, share] = words[rank];
    shares[word] += share;
    if (rank >= kWordsKeptWithoutMarks || is_ascii(word)) continue;
    const std::string plain = strip_diacritics(word);
    if (is_ascii(plain)) shares[plain] += share * kShareWithoutMarks;
  }
  for (const auto& [word, share] : shares) {
    constexpr unsigned kBits = LanguageModel::kWordPayloadBits;
    const uint64_t hash = hash_bytes(word);
    entries.push_back({hash, LanguageModel::fingerprint_of(hash) >> kBits << kBits |
                                 uint32_t{language} << 8U | cost_in_eighths(share)});
  }
}

}  // namespace

std::string write_language_model(const std::vector<LanguageSample>& samples) {
  if (samples.size() >= kMaxLanguages) {
    throw Error(ErrorCode::kLimitExceeded,
                "the detector has room for " + std::to_string(kMaxLanguages - 1) + " languages");
  }
  std::string names = "und\t\t\n";
  std::vector<HashedEntry> words;
  LetterCounts letters;
  LanguageId id = kOtherLanguage;
  for (const auto& [language, counts] : samples) {
    names += language.code + "\t" + language.name + "\t" + join(language.dictionaries, " ") + "\n";
    add_word_entries(++id, counts, words);
    letters.add_language(id, counts);
  }
  ByteWriter writer;
  writer.put_raw(LanguageModel::kSignature);
  writer.put(LanguageModel::kVersion);
  writer.put_string(names);
  write_hashed_table(words, writer);
  std::vector<HashedEntry> grams = letters.grams_worth_keeping();
  write_hashed_table(grams, writer);
  std::vector<LanguageCosts> costs;
  costs.reserve(grams.size());
  for (const HashedEntry& gram : grams) costs.push_back(letters.costs_of_last_letter(gram.key));
  writer.put_array(costs);
  return writer.take();
}

}  // namespace emend
