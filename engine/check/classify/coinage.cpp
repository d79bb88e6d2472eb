#include "check/classify/coinage.h"

#include "suggest/profile.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

// Nearly any two letters are some word or abbreviation.
constexpr size_t kShortestStem = 3;

}  // namespace

WordFormation::WordFormation(const Lexicon& lexicon) {
  ranking::Profile profile = lexicon.dictionaries().empty()
                                 ? ranking::Profile::built_in("")
                                 : ranking::Profile::of(*lexicon.dictionaries().front());
  prefixes_ = std::move(profile.prefixes);
  suffixes_ = std::move(profile.suffixes);
  capitalises_nouns_ = profile.capitalises_nouns;
}

std::vector<std::string> WordFormation::without_suffix(std::string_view word) const {
  std::vector<std::string> stems;
  for (std::string_view dropped : suffixes_) {
    const std::string_view suffix = take_until(dropped, '/');
    if (!word.ends_with(suffix)) continue;
    const std::string_view stem = word.substr(0, word.size() - suffix.size());
    if (count_code_points(stem) < kShortestStem) continue;
    stems.emplace_back(stem);
    if (dropped.empty()) continue;
    // A suffix that drops a last vowel also doubles a last consonant.
    stems.push_back(std::string(stem).append(dropped));
    if (stem.size() > kShortestStem && is_ascii_lower(stem.back()) &&
        stem.back() == stem[stem.size() - 2]) {
      stems.emplace_back(stem.substr(0, stem.size() - 1));
    }
  }
  return stems;
}

std::vector<std::string> WordFormation::without_prefix(std::string_view word) const {
  std::vector<std::string> stems;
  for (const std::string& prefix : prefixes_) {
    if (word.starts_with(prefix) && count_code_points(word.substr(prefix.size())) >= kShortestStem)
      stems.emplace_back(word.substr(prefix.size()));
  }
  return stems;
}

}  // namespace emend
