#include "attested_words.h"

#include <algorithm>
#include <unordered_map>

#include "support/file.h"
#include "support/lines.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend::recipes {
namespace {

constexpr size_t kShortestAttestedWord = 3;
// A longer one is near no other word, so it needs no defence.
constexpr size_t kLongestAttestedWord = 16;
// A source that has a word in so many files counts twice: a typo is seldom in more than one.
constexpr int kFilesOfASettledWord = 3;
constexpr size_t kShortestQuietWord = 7;
constexpr int kLargestCommonSize = 50;
constexpr int kLargestUnattestedSize = 70;

// Cuts at case too: "XMLHttpRequest" has three words.
template <typename Visit>
void for_each_ascii_word(std::string_view text, const Visit& visit) {
  for (size_t begin = 0, end = 0; begin < text.size(); begin = std::max(end, begin + 1)) {
    end = begin;
    while (end < text.size() && is_ascii_upper(text[end])) ++end;
    if (end - begin <= 1) {
      while (end < text.size() && is_ascii_lower(text[end])) ++end;
    } else if (end < text.size() && is_ascii_lower(text[end])) {
      --end;
    }
    if (end - begin >= kShortestAttestedWord) visit(text.substr(begin, end - begin));
  }
}

// In how many files each word is.
std::unordered_map<std::string, int> count_files_with_words(const TechnicalSource& source) {
  std::unordered_map<std::string, int> counts;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(source.folder)) {
    if (!entry.is_regular_file() || !entry.path().string().ends_with(source.ending)) continue;
    const std::string text = read_file(entry.path());
    std::unordered_set<std::string_view> spellings;
    for_each_ascii_word(text, [&](std::string_view word) { spellings.insert(word); });
    std::unordered_set<std::string> words;
    for (const std::string_view spelling : spellings) words.insert(to_ascii_lower(spelling));
    for (const std::string& word : words) ++counts[word];
  }
  return counts;
}

bool is_plain_word(std::string_view word) { return std::ranges::all_of(word, is_ascii_lower); }

// Two words are within one edit only if they share one of these.
std::vector<std::string> word_and_deletions(const std::string& word) {
  std::vector<std::string> keys{word};
  for (size_t at = 0; at < word.size(); ++at) keys.push_back(std::string(word).erase(at, 1));
  return keys;
}

void add_distant_rare_words(const Recipe& recipe, const SizedWords& accepted,
                            const AttestedWords& attested, std::unordered_set<std::string>& quiet) {
  std::unordered_set<std::string> near_common;
  for (const auto& [word, size] : accepted) {
    if (size > kLargestCommonSize || word.size() + 1 < kShortestQuietWord) continue;
    for (std::string& key : word_and_deletions(word)) near_common.insert(std::move(key));
  }
  for (const auto& [word, size] : read_scowl(recipe.scowl, recipe.attested)) {
    if (word.size() < kShortestQuietWord || !is_plain_word(word)) continue;
    const auto seen = attested.find(word);
    const bool is_in_use = seen != attested.end() && seen->second.technical_uses > 0;
    if ((size <= kLargestUnattestedSize || is_in_use) &&
        std::ranges::none_of(word_and_deletions(word),
                             [&](const std::string& key) { return near_common.contains(key); })) {
      quiet.insert(word);
    }
  }
}

// "get's" is a slip for "gets", so a word that may be a verb gets no possessive.
bool is_only_noun(const std::string& word, const SizedWords& accepted) {
  const std::string stem = word.ends_with('e') ? word.substr(0, word.size() - 1) : word;
  return word.size() >= 4 && is_plain_word(word) && accepted.contains(word + "s") &&
         !accepted.contains(stem + "ing") && !accepted.contains(word + word.back() + "ing");
}

}  // namespace

AttestedWords attest_words(const Recipe& recipe, const SizedWords& accepted,
                           const ranking::Pronunciations& pronunciations,
                           const std::unordered_set<std::string_view>& misspelt) {
  AttestedWords words;
  for (const TechnicalSource& source : recipe.technical) {
    for (const auto& [word, files] : count_files_with_words(source)) {
      uint8_t& uses = words[word].technical_uses;
      uses = std::min<int>(uses + (files < kFilesOfASettledWord ? 1 : 2),
                           ranking::Attestation::kMostUses);
    }
  }
  const SizedWords rare = read_scowl(recipe.scowl, recipe.rare);
  for (const auto& [word, size] : read_scowl(recipe.scowl, recipe.obscure)) {
    if (!is_plain_word(word)) {
      words[to_ascii_lower(word)].is_name = true;
    } else if (!rare.contains(word)) {
      words[word].is_obscure_word = true;
    }
  }
  for (const auto& [word, size] : rare) {
    if (size <= kLargestUnattestedSize && misspelt.contains(word)) words[word].is_disputed = true;
  }
  // What a speech recogniser knows beyond the dictionary is nearly all surnames.
  for (const auto& [letters, sounds] : pronunciations) {
    if (const std::string word = to_utf8(letters); !rare.contains(word)) words[word].is_name = true;
  }
  std::erase_if(words, [&](const auto& entry) {
    const std::string& word = entry.first;
    return word.size() < kShortestAttestedWord || word.size() > kLongestAttestedWord ||
           !is_plain_word(word) || accepted.contains(word);
  });
  return words;
}

std::unordered_set<std::string> quiet_words(const Recipe& recipe, const SizedWords& accepted,
                                            const AttestedWords& attested) {
  std::unordered_set<std::string> quiet;
  add_distant_rare_words(recipe, accepted, attested, quiet);
  for (const auto& [word, size] : accepted) {
    if (is_only_noun(word, accepted)) quiet.insert(word + "'s");
  }
  for (const std::filesystem::path& path : recipe.phrases) {
    const std::string text = read_file(path);
    for (std::string_view rest = text; !rest.empty();) {
      const std::string_view line = trim(take_line(rest));
      if (!line.empty() && !line.starts_with('#')) quiet.emplace(line);
    }
  }
  std::erase_if(quiet, [&](const std::string& word) { return accepted.contains(word); });
  return quiet;
}

}  // namespace emend::recipes
