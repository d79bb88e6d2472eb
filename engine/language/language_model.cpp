#include "language/language_model.h"

#include <unicode/uchar.h>

#include <algorithm>
#include <bit>
#include <memory>
#include <utility>

#include "language/language_code.h"
#include "language/word_counts.h"
#include "platform/file_mapping.h"
#include "support/file.h"
#include "support/format_version.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

// About a fifth of running text is words that the model has no count for.
constexpr int kUncountedWordCost = 13;
// For each letter of context that has to be dropped.
constexpr int kBackOffCost = 12;
// What a letter that no language was seen to have says for kOtherLanguage.
constexpr int kUnseenLetterBonus = 16;

LanguageModel::Table read_hashed_table(ByteReader& reader) {
  LanguageModel::Table table;
  table.starts = reader.get_array<uint32_t>();
  table.entries = reader.get_array<uint32_t>();
  reader.require(!table.starts.empty() && std::has_single_bit(table.starts.size() - 1),
                 "a hash table has the wrong size");
  return table;
}

struct MappedLanguageModel {
  MappedLanguageModel(const File& file, size_t size)
      : mapping(file, size), model(mapping.bytes(), file.path().string()) {}

  FileMapping mapping;
  LanguageModel model;
};

std::unique_ptr<MappedLanguageModel> map_installed_model() {
  const auto path = find_language_file(std::string(LanguageModel::kFileName));
  if (!path) return nullptr;
  const File file = File::open_for_reading(*path);
  const size_t size = file.size().value_or(0);
  if (size == 0) throw_damaged(path->string(), "it is empty");
  return std::make_unique<MappedLanguageModel>(file, size);
}

}  // namespace

std::string counted_spelling(std::string_view word) {
  if (is_ascii(word)) return to_ascii_lower(word);
  const std::string plain = to_plain_spelling(word);
  std::string folded;
  for (size_t position = 0; position < plain.size();) {
    const auto letter = static_cast<UChar32>(next_code_point(plain, position));
    // Vowel points and stress marks are left out of most text.
    const bool is_optional_mark = letter < 0x900 && u_charType(letter) == U_NON_SPACING_MARK;
    if (letter == U'ß') {
      folded += "ss";
    } else if (!is_optional_mark) {
      append_code_point(folded, u_foldCase(u_tolower(letter), U_FOLD_CASE_DEFAULT));
    }
  }
  return folded;
}

std::span<const uint32_t> LanguageModel::Table::bucket(uint64_t hash) const {
  const size_t index = hash & (starts.size() - 2);
  const size_t end = std::min<size_t>(starts[index + 1], entries.size());
  const size_t begin = std::min<size_t>(starts[index], end);
  return entries.subspan(begin, end - begin);
}

LanguageModel::LanguageModel(std::string_view bytes, std::string_view name) {
  ByteReader reader(bytes, name);
  reader.require(reader.get_raw(kSignature.size()) == kSignature, "it is no model of languages");
  require_readable_version(name, reader.get<uint64_t>(), kVersion);
  for (std::string_view line : split(reader.get_string(), '\n')) {
    KnownLanguage& language = languages_.emplace_back();
    language.code = take_until(line, '\t');
    language.name = take_until(line, '\t');
    for (const std::string_view tag : split(line, ' ')) language.dictionaries.emplace_back(tag);
  }
  words_ = read_hashed_table(reader);
  grams_ = read_hashed_table(reader);
  gram_costs_ = reader.get_array<LanguageCosts>();
  reader.require(!languages_.empty() && languages_.size() <= kMaxLanguages &&
                     gram_costs_.size() == grams_.entries.size(),
                 "its tables do not fit each other");
}

const LanguageModel* LanguageModel::installed() {
  static const std::unique_ptr<MappedLanguageModel> mapped = map_installed_model();
  return mapped ? &mapped->model : nullptr;
}

LanguageId LanguageModel::find(std::string_view tag) const {
  const auto found = std::ranges::find(languages_, language_code(tag), &KnownLanguage::code);
  return found == languages_.end() ? kOtherLanguage : found - languages_.begin();
}

template <typename Visit>
void LanguageModel::for_each_count(std::string_view word, const Visit& visit) const {
  const uint64_t hash = hash_bytes(word);
  for (const uint32_t entry : words_.bucket(hash)) {
    if ((entry ^ fingerprint_of(hash)) >> kWordPayloadBits != 0) continue;
    const size_t language = entry >> 8U & 0x7FU;
    if (language < languages_.size()) visit(language, static_cast<uint8_t>(entry));
  }
}

LanguageSet LanguageModel::languages_counting(std::string_view word) const {
  LanguageSet counting;
  for_each_count(word, [&](size_t language, uint8_t) { counting.set(language); });
  return counting;
}

const LanguageCosts* LanguageModel::find_gram(uint64_t gram) const {
  const uint64_t hash = hash_of_gram(gram);
  for (const uint32_t& entry : grams_.bucket(hash)) {
    if (entry == fingerprint_of(hash)) return &gram_costs_[&entry - grams_.entries.data()];
  }
  return nullptr;
}

LanguageCosts LanguageModel::costs_of(std::string_view word) const {
  std::array<int, kMaxLanguages> sums{};
  int shared = kUncountedWordCost;
  char32_t first = 0;
  char32_t second = kBoundary;
  for (size_t position = 0; position <= word.size();) {
    const char32_t third =
        position < word.size() ? next_code_point(word, position) : (++position, kBoundary);
    const LanguageCosts* costs = find_gram(gram_of(first, second, third));
    for (const uint64_t shorter : {gram_of(0, second, third), gram_of(0, 0, third)}) {
      if (costs != nullptr) break;
      costs = find_gram(shorter);
      shared += kBackOffCost;
    }
    if (costs == nullptr) {
      sums[kOtherLanguage] -= kUnseenLetterBonus;
    } else {
      for (size_t language = 0; language < kMaxLanguages; ++language) {
        sums[language] += (*costs)[language];
      }
    }
    first = std::exchange(second, third);
  }
  for_each_count(word, [&](size_t language, uint8_t cost) {
    sums[language] = std::min(sums[language], cost - shared);
  });
  const int least = std::ranges::min(std::span(sums).first(languages_.size()));
  LanguageCosts costs;
  for (size_t language = 0; language < kMaxLanguages; ++language) {
    costs[language] = std::clamp(sums[language] - least, 0, 255);
  }
  return costs;
}

}  // namespace emend
