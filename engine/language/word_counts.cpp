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
  ByteReader reader(file.section(kCountsSection), file.name());
  require_readable_version(file.name(), reader.get<uint64_t>(), kCountsVersion);
  std::vector<WordCount> counts;
  std::string word;
  while (!reader.at_end()) {
    const size_t shared = reader.get<uint8_t>();
    reader.require(shared <= word.size(), "a word starts with more than the one before it has");
    word.resize(shared);
    word += reader.get_raw(reader.get<uint8_t>());
    counts.push_back({word, std::exp(-reader.get<uint8_t>() / kStepsPerNat)});
  }
  return counts;
}

}  // namespace emend
