#include "language/word_counts.h"

#include <algorithm>
#include <cmath>

#include "language/language_code.h"
#include "support/bytes.h"
#include "support/format_version.h"
#include "support/locations.h"
#include "support/strings.h"

namespace emend {
namespace {

constexpr std::string_view kCountsSection = "counts";
constexpr uint64_t kCountsVersion = 1;
constexpr double kStepsPerNat = 8;
constexpr size_t kLargestByte = 255;

std::string_view counted_words(const DictionaryFile& file) {
  const std::string_view section = file.section(kCountsSection);
  require_readable_version(file.name(), ByteReader(section, file.name()).get<uint64_t>(),
                           kCountsVersion);
  return section.substr(sizeof(uint64_t));
}

// Turns `word` into the next one, and returns its steps.
uint8_t take_counted_word(std::string_view& rest, std::string& word, std::string_view source) {
  ByteReader reader(rest, source);
  const size_t shared = reader.get<uint8_t>();
  reader.require(shared <= word.size(), "a word starts with more than the one before it has");
  word.resize(shared);
  word += reader.get_raw(reader.get<uint8_t>());
  const auto steps = reader.get<uint8_t>();
  rest.remove_prefix(word.size() - shared + 3);
  return steps;
}

double share_for(uint8_t steps) { return std::exp(-steps / kStepsPerNat); }

}  // namespace

std::optional<std::filesystem::path> find_language_file(const std::string& name) {
  for (const std::filesystem::path& folder : data_folders()) {
    std::filesystem::path path = folder / "languages" / name;
    std::error_code failure;
    if (is_regular_file(path, failure)) return path;
  }
  return std::nullopt;
}

std::optional<std::filesystem::path> find_word_counts(std::string_view tag) {
  const std::string code = language_code(tag);
  if (code.empty() || !std::ranges::all_of(code, is_ascii_letter)) return std::nullopt;
  return find_language_file(code + ".counts");
}

// Sorted words share their starts, so each is stored as what differs from the one before.
DictionaryImage write_word_counts(std::vector<WordCount> counts, std::string_view source) {
  std::ranges::sort(counts, {}, &WordCount::word);
  ByteWriter writer;
  writer.put(kCountsVersion);
  std::string_view previous;
  for (const auto& [word, count] : counts) {
    if (word.size() > kLargestByte || !(count > 0)) continue;
    const size_t shared = std::ranges::mismatch(previous, word).in1 - previous.begin();
    const double steps = std::round(-std::log(count) * kStepsPerNat);
    writer.put(static_cast<uint8_t>(shared));
    writer.put(static_cast<uint8_t>(word.size() - shared));
    writer.put_raw(std::string_view(word).substr(shared));
    writer.put(static_cast<uint8_t>(std::clamp<double>(steps, 0, kLargestByte)));
    previous = word;
  }
  DictionaryImage image;
  image.set_section(kCountsSection, writer.take());
  image.set_property(kCountsProperty, source);
  return image;
}

std::vector<WordCount> read_word_counts(const DictionaryFile& file) {
  std::vector<WordCount> counts;
  std::string word;
  for (std::string_view rest = counted_words(file); !rest.empty();) {
    const uint8_t steps = take_counted_word(rest, word, file.name());
    counts.push_back({word, share_for(steps)});
  }
  return counts;
}

WordCountTable::WordCountTable(const std::filesystem::path& path) : file_(path) {
  constexpr size_t kWordsBetweenLandmarks = 24;
  std::string word;
  size_t count = 0;
  for (std::string_view rest = counted_words(file_); !rest.empty(); ++count) {
    const std::string_view from = rest;
    take_counted_word(rest, word, file_.name());
    if (count % kWordsBetweenLandmarks == 0) landmarks_.push_back({word, from});
  }
}

double WordCountTable::share_of(std::string_view word) const {
  const auto after = std::ranges::upper_bound(landmarks_, word, std::less(), &Landmark::word);
  if (after == landmarks_.begin()) return 0;
  auto [found, rest] = *std::prev(after);
  while (!rest.empty() && found <= word) {
    const uint8_t steps = take_counted_word(rest, found, file_.name());
    if (found == word) return share_for(steps);
  }
  return 0;
}

}  // namespace emend
