// A word's probability mixes four sources. The n-gram model knows speech and the web. Manuals, and
// the number of a word's misspellings in codespell, tell how much programmers write it. Its size in
// SCOWL covers the words that they all lack.

#include "english_priors.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "unicode/code_points.h"

namespace emend::recipes {
namespace {

constexpr double kManualsShare = 0.2;
constexpr double kMisspeltShare = 0.08;
// What the size alone says of a word's cost: the base, plus the slope for each step of size.
constexpr double kSizeBase = 12.5;
constexpr double kSizeSlope = 0.11;
constexpr double kSpokenShare = 0.3;
constexpr double kInflectionShare = 0.01;
constexpr double kPossessiveShare = 0.001;
constexpr double kNamePossessiveShare = 0.15;
// SCOWL gives a possessive the size of its stem.
constexpr double kListedPossessive = 0.05;
constexpr double kDearestFormNats = 2;

std::string lower_case(std::string_view word) { return to_utf8(ranking::fold_letters(word)); }

double nats_for_size(int size) { return kSizeBase + kSizeSlope * size; }

double probability_in(const Probabilities& probabilities, const std::string& word) {
  const auto found = probabilities.find(word);
  return found == probabilities.end() ? 0 : found->second;
}

// An inflection of a common word is not rare, even if the sources never saw it.
double probability_from_stem(const Probabilities& probabilities, const std::string& word,
                             bool is_name) {
  double best = 0;
  for (const std::string& stem : possible_stems(word)) {
    best = std::max(best, probability_in(probabilities, stem));
  }
  if (!word.ends_with("'s")) return best * kInflectionShare;
  return best * (is_name ? kNamePossessiveShare : kPossessiveShare);
}

}  // namespace

std::vector<std::string> possible_stems(const std::string& word) {
  constexpr std::pair<std::string_view, std::string_view> kEndings[] = {
      {"s", ""},    {"es", ""},  {"ies", "y"}, {"ed", ""}, {"ed", "e"},
      {"ied", "y"}, {"ing", ""}, {"ing", "e"}, {"ly", ""}, {"'s", ""}};
  constexpr size_t kShortestStem = 4;
  std::vector<std::string> stems;
  for (const auto& [ending, replacement] : kEndings) {
    if (!word.ends_with(ending)) continue;
    std::string stem = word.substr(0, word.size() - ending.size()).append(replacement);
    if (stem.size() >= kShortestStem) stems.push_back(std::move(stem));
  }
  return stems;
}

void respell_sources(const Recipe& recipe, const SizedWords& words, WordSources& sources) {
  auto& [model, pronunciations, manuals, errors] = sources;
  std::unordered_map<std::string, size_t> numbers;
  for (const std::string& word : model.ngrams.words) numbers.emplace(word, numbers.size());

  std::map<std::string, std::string> respelt;
  for (const auto& [word, size] : words) {
    for (const auto& [own, other] : recipe.respellings) {
      const size_t place = word.rfind(own);
      if (place == std::string::npos || place == 0) continue;
      const std::string twin = std::string(word).replace(place, own.size(), other);
      if (words.contains(twin) || !numbers.contains(twin)) continue;
      std::string& chosen = respelt.try_emplace(twin, word).first->second;
      chosen = std::min(chosen, word);
    }
  }
  for (const auto& [twin, word] : respelt) {
    manuals[word] += probability_in(manuals, twin);
    const size_t number = numbers[twin];
    if (const auto own = numbers.find(word); own != numbers.end()) {
      if (model.probabilities[own->second] >= model.probabilities[number]) continue;
      model.ngrams.words[own->second].clear();
    }
    numbers[word] = number;
    model.ngrams.words[number] = word;
    if (const auto sounds = pronunciations.find(to_utf32(twin)); sounds != pronunciations.end()) {
      pronunciations.try_emplace(to_utf32(word), sounds->second);
    }
  }
}

std::vector<ranking::VocabularyWord> weigh_words(const Recipe& recipe, const SizedWords& words,
                                                 const WordSources& sources) {
  const auto& [model, pronunciations, manuals, errors] = sources;
  Probabilities observed;
  for (size_t word = 1; word < model.probabilities.size(); ++word) {
    observed[model.ngrams.words[word]] =
        (1 - kManualsShare - kMisspeltShare) * model.probabilities[word];
  }
  for (const std::string& word : recipe.spoken) observed[word] *= kSpokenShare;
  for (const auto& [word, share] : manuals) observed[word] += kManualsShare * share;
  for (const ranking::SpellingPair& error : errors) {
    observed[lower_case(error.intended)] += kMisspeltShare / static_cast<double>(errors.size());
  }

  std::unordered_map<std::string, std::vector<std::pair<int, std::string>>> spellings;
  for (const auto& [word, size] : words) spellings[lower_case(word)].emplace_back(size, word);

  std::vector<ranking::VocabularyWord> weighed;
  for (auto& [key, forms] : spellings) {
    std::ranges::sort(forms);
    const bool is_name = std::ranges::none_of(
        forms, [](const auto& form) { return form.second == lower_case(form.second); });
    const double by_size = nats_for_size(forms[0].first);
    const double probability =
        probability_in(observed, key) + probability_from_stem(observed, key, is_name) +
        std::exp(-by_size) * (key.ends_with("'s") && !is_name ? kListedPossessive : 1);
    ranking::VocabularyWord& word = weighed.emplace_back();
    word.cost = ranking::cost_of_probability(probability);
    for (const auto& [size, text] : forms) {
      const double nats = std::min((nats_for_size(size) - by_size) / 2, kDearestFormNats);
      word.forms.push_back({text, ranking::from_nats(nats)});
    }
  }
  return weighed;
}

}  // namespace emend::recipes
