#include "suggest/train/built_in_counts.h"

#include <algorithm>

#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

constexpr size_t kWordsThatMayBeElided = 1500;
constexpr size_t kLongestElidedWord = 7;  // "jusqu", "quell".
constexpr size_t kWordsAfterElision = 30'000;
// An elided word stands only before vowels, which start about a quarter of all words.
constexpr double kElisionFactor = 4;
constexpr double kLeastShareOfElision = 3e-8;

void add_sharp_s(const Dictionary& dictionary, std::vector<WordCount>& counts) {
  if (dictionary.words().symbol_of(U'ß') == Dfa::kNoSymbol) return;
  for (size_t index = 0, end = counts.size(); index < end; ++index) {
    for (size_t at = 0; (at = counts[index].word.find("ss", at)) != std::string::npos; ++at) {
      WordCount variant = counts[index];
      variant.word.replace(at, 2, "ß");
      counts.push_back(std::move(variant));
    }
  }
}

// The most common first.
std::vector<WordCount> commonest(const std::vector<WordCount>& counts, size_t wanted) {
  std::vector<WordCount> words(std::min(wanted, counts.size()));
  std::ranges::partial_sort_copy(counts, words, [](const WordCount& left, const WordCount& right) {
    return std::tie(right.count, left.word) < std::tie(left.count, right.word);
  });
  return words;
}

void add_elisions(const Dictionary& dictionary, std::vector<WordCount>& counts) {
  const Dfa& words = dictionary.words();
  if (words.symbol_of(U'\'') == Dfa::kNoSymbol) return;
  const std::vector<WordCount> common = commonest(counts, kWordsAfterElision);
  const auto follow = [&](Dfa::State state, std::string_view text) {
    for (size_t position = 0; position < text.size() && state != Dfa::kDead;) {
      state = words.step(state, next_code_point(text, position));
    }
    return state;
  };
  for (size_t rank = 0; rank < std::min(kWordsThatMayBeElided, common.size()); ++rank) {
    const WordCount& first = common[rank];
    if (first.word.size() > kLongestElidedWord) continue;
    const Dfa::State state = follow(words.root(), first.word + "'");
    if (state == Dfa::kDead) continue;
    for (const WordCount& second : common) {
      const double share = kElisionFactor * first.count * second.count;
      if (share < kLeastShareOfElision) break;
      // One letter after the apostrophe is an ending, as in "it's", which lists count whole.
      if (second.word.size() > 1 && is_suggestible(words.value(follow(state, second.word)))) {
        counts.push_back({first.word + "'" + second.word, share});
      }
    }
  }
}

}  // namespace

void add_dictionary_spellings(const Dictionary& dictionary, std::vector<WordCount>& counts) {
  add_elisions(dictionary, counts);
  add_sharp_s(dictionary, counts);
}

}  // namespace emend
