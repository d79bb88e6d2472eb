#include "check/rules/glossary/inflections.h"

#include <algorithm>

#include "dictionary/word_flags.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

constexpr size_t kSampledWords = 3000;
constexpr size_t kShortestInflectedStem = 3;
constexpr size_t kLongestTail = 2;
constexpr size_t kLongestEnding = 4;
constexpr size_t kFewestAnalogies = 5;
constexpr size_t kMostAnalogies = 30;

// Rare words inflect like the others, and may be most of a dictionary.
bool is_real_word(uint32_t value) {
  return (value & (kWord | kRare)) != 0 && (value & kForbidden) == 0;
}

}  // namespace

// Random descents from the root, the same on every run.
void Inflections::draw_sample() {
  uint64_t random = 1;
  std::u32string word;
  while (sample_.size() < kSampledWords) {
    word.clear();
    for (Dfa::State state = words_.root(); word.size() < kMaxWordLength;) {
      const Dfa::Arcs arcs = words_.arcs(state);
      random = random * 6364136223846793005U + 1442695040888963407U;
      const uint32_t choice =
          (random >> 32) * (arcs.size() + is_real_word(words_.value(state))) >> 32;
      if (choice == arcs.size()) break;
      word.push_back(words_.code_point_of(arcs.symbol(choice)));
      state = arcs.target(choice);
    }
    sample_.emplace_back(word.rbegin(), word.rend());
  }
  std::ranges::sort(sample_);
  sample_.erase(std::unique(sample_.begin(), sample_.end()), sample_.end());
}

Inflections::Analogies Inflections::count(std::u32string_view context, std::u32string_view ending,
                                          std::u32string_view tail) {
  const std::u32string wanted = std::u32string(ending.rbegin(), ending.rend()).append(context);
  const auto first = std::ranges::lower_bound(sample_, wanted);
  const auto last = std::partition_point(
      first, sample_.end(), [&](const std::u32string& word) { return word.starts_with(wanted); });
  Analogies analogies;
  const size_t stride = (last - first) / kMostAnalogies + 1;
  for (size_t index = 0; index < static_cast<size_t>(last - first); index += stride) {
    const std::u32string& backwards = first[index];
    if (backwards.size() < ending.size() + kShortestInflectedStem) continue;
    ++analogies.tried;
    analogies.held += is_real_word(words_.lookup(to_utf8(
        std::u32string(backwards.rbegin(), backwards.rend() - ending.size()).append(tail))));
  }
  return analogies;
}

bool Inflections::is_form_of(std::u32string_view form, std::u32string_view word) {
  const size_t stem = std::ranges::mismatch(form, word).in1 - form.begin();
  const std::u32string_view ending = form.substr(stem);
  const std::u32string_view tail = word.substr(stem);
  // With the same last letter, it is a slip inside the word or a doubled letter.
  if (stem < kShortestInflectedStem || ending.empty() || ending.size() > kLongestEnding ||
      tail.size() > kLongestTail || form.back() == word.back())
    return false;
  const std::u32string_view context = word.substr(stem - 1, 1);
  const auto [entry, is_new] =
      known_.try_emplace(std::u32string(context).append(tail).append(U" ").append(ending));
  if (!is_new) return entry->second;
  if (sample_.empty()) draw_sample();
  Analogies analogies = count(context, ending, tail);
  if (analogies.tried < kFewestAnalogies) analogies = count({}, ending, tail);
  return entry->second =
             analogies.tried >= kFewestAnalogies && 3 * analogies.held >= analogies.tried;
}

}  // namespace emend
