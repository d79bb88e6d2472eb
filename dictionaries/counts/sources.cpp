#include "sources.h"

#include <zlib.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <nlohmann/json.hpp>

#include "support/error.h"
#include "support/file.h"
#include "support/lines.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/words.h"

namespace emend::counts {
namespace {

bool is_plain_word(std::string_view word) {
  size_t position = 0;
  return !word.empty() && std::ranges::none_of(word, is_ascii_digit) && !contains(word, '.') &&
         !contains(word, '_') && is_word_character(next_code_point(word, position));
}

std::string gunzip(const std::filesystem::path& path) {
  const std::unique_ptr<gzFile_s, int (*)(gzFile)> file(gzopen(path.string().c_str(), "rb"),
                                                        gzclose);
  std::string bytes;
  std::string buffer(1 << 16, '\0');
  int size = -1;
  while (file && (size = gzread(file.get(), buffer.data(), buffer.size())) > 0) {
    bytes.append(buffer, 0, size);
  }
  if (size < 0) throw Error(ErrorCode::kBadInput, path.string() + ": cannot be unpacked");
  return bytes;
}

// MessagePack: a header, then lists of words. Each list is a hundredth of a power of ten rarer.
std::vector<WordCount> read_wordfreq(const std::filesystem::path& path, size_t limit) {
  const nlohmann::json lists = nlohmann::json::from_msgpack(gunzip(path));
  std::vector<WordCount> counts;
  for (size_t index = 1; index < lists.size() && counts.size() < limit; ++index) {
    const double share = std::pow(10, -static_cast<double>(index - 1) / 100);
    for (const nlohmann::json& item : lists[index]) {
      const auto& word = item.get_ref<const std::string&>();
      if (is_plain_word(word)) counts.push_back({word, share});
    }
  }
  return counts;
}

// Lines of a count and a word, between the headings of the 1-grams and the 2-grams.
std::vector<WordCount> read_onboard(const std::filesystem::path& path) {
  const std::string text = read_file(path);
  std::vector<WordCount> counts;
  double total = 0;
  for (std::string_view rest = text; !rest.empty() && !rest.starts_with("\\2-grams");) {
    std::string_view line = take_line(rest);
    const auto count = parse_number<uint64_t>(take_until(line, ' '));
    if (!count || !is_plain_word(line)) continue;
    total += counts.emplace_back(WordCount{std::string(line), static_cast<double>(*count)}).count;
  }
  for (WordCount& counted : counts) counted.count /= total;
  std::ranges::stable_sort(counts, std::greater(), &WordCount::count);
  return counts;
}

}  // namespace

std::vector<WordCount> read_source(const std::filesystem::path& folder,
                                   const std::vector<std::string>& codes, size_t limit) {
  for (const std::string& code : codes) {
    for (const char* size : {"large_", "small_"}) {
      const std::filesystem::path path = folder / (size + code + ".msgpack.gz");
      if (exists(path)) return read_wordfreq(path, limit);
    }
    if (const auto path = folder / (code + ".lm"); exists(path)) return read_onboard(path);
  }
  return {};
}

}  // namespace emend::counts
