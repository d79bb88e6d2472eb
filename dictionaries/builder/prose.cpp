#include "prose.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <unordered_set>
#include <vector>

#include "support/error.h"
#include "support/file.h"
#include "support/lines.h"
#include "support/strings.h"

namespace emend::recipes {
namespace {

constexpr size_t kFewestWordsInProse = 4;

std::string_view without_punctuation(std::string_view field) {
  field.remove_prefix(std::min(field.find_first_not_of("(\""), field.size()));
  return field.substr(0, field.find_last_not_of(".,;:?!)\"") + 1);
}

// None unless two thirds of what stands between its spaces are words.
std::vector<std::string_view> words_of_prose(std::string_view line) {
  std::vector<std::string_view> words = split(line, ' ');
  std::erase(words, "");
  const size_t fields = words.size();
  std::ranges::transform(words, words.begin(), without_punctuation);
  std::erase_if(words, [](std::string_view word) {
    return word.empty() ||
           !std::ranges::all_of(word, [](char c) { return is_ascii_letter(c) || c == '\''; });
  });
  if (words.size() < kFewestWordsInProse || 3 * words.size() < 2 * fields) words.clear();
  return words;
}

}  // namespace

Probabilities read_prose(const std::filesystem::path& folder, std::string_view extension) {
  std::set<std::filesystem::path> files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
    if (entry.path().native().ends_with(extension)) files.insert(entry.path());
  }
  Probabilities shares;
  // Notices and templates recur from file to file.
  std::unordered_set<std::string> lines_seen;
  double total = 0;
  for (const std::filesystem::path& file : files) {
    const std::string text = read_file(file);
    std::unordered_map<std::string, int> counts;
    for (std::string_view rest = text; !rest.empty();) {
      const std::string_view line = trim(take_line(rest));
      const std::vector<std::string_view> words = words_of_prose(line);
      if (words.empty() || !lines_seen.emplace(line).second) continue;
      for (const std::string_view word : words) ++counts[to_ascii_lower(word)];
    }
    // A file repeats the words of its subject. Whole numbers add up alike in any order.
    for (const auto& [word, count] : counts) {
      const double weight = std::round(std::sqrt(count));
      shares[word] += weight;
      total += weight;
    }
  }
  if (total == 0) throw Error(ErrorCode::kNotFound, folder.string() + " holds no prose");
  for (auto& [word, share] : shares) share /= total;
  return shares;
}

}  // namespace emend::recipes
