// Makes the built-in dictionaries in two steps:
//   build-dictionary RECIPE MODEL             learns the model that the varieties share
//   build-dictionary RECIPE MODEL DICTIONARY  makes one variety's dictionary with it

#include <algorithm>
#include <cstdio>
#include <unordered_set>

#include "attested_words.h"
#include "dictionary/word_set.h"
#include "english_model.h"
#include "english_priors.h"
#include "suggest/model/misspellings.h"
#include "suggest/model/sections.h"
#include "suggest/profile.h"
#include "suggest/train/model_writer.h"
#include "suggest/train/slip_writer.h"
#include "support/file.h"

namespace emend::recipes {
namespace {

constexpr int kAdditionSize = 10;
constexpr int kTechnicalSize = 50;
constexpr int kLargestInflectionSize = 70;
// A shorter rare word is more often a typo, or a fragment, than itself.
constexpr size_t kShortestAttested = 4;
// The n-gram model's rarest words include its sources' own typos.
constexpr double kLeastAttestedProbability = 2e-8;

using WordLookup = std::unordered_set<std::string_view>;

SizedWords accepted_words(const Recipe& recipe, const SphinxModel& model,
                          std::span<const ranking::SpellingPair> errors,
                          const WordLookup& misspelt) {
  SizedWords words = read_scowl(recipe.scowl, recipe.accepted);
  for (const auto& path : recipe.extra_words) add_sized_words(path, kAdditionSize, words);
  for (const auto& path : recipe.technical_words) add_sized_words(path, kTechnicalSize, words);
  WordLookup attested;
  for (size_t word = 1; word < model.probabilities.size(); ++word) {
    if (model.probabilities[word] < kLeastAttestedProbability) continue;
    attested.insert(model.ngrams.words[word]);
  }
  for (const ranking::SpellingPair& error : errors) attested.insert(error.intended);
  SizedWords others = read_scowl(recipe.scowl, recipe.attested);
  // The sources lack capitals and at times apostrophes: their "york" and "todays" attest "York" and
  // "today's".
  std::erase_if(others, [&](const auto& other) {
    const std::string& word = other.first;
    const std::string stem = word.substr(0, word.size() - 1);
    return words.contains(Casing().capitalize(word)) ||
           (other.second > kLargestInflectionSize && word.ends_with('s') &&
            words.contains(stem + "'s"));
  });
  for (const auto& [word, size] : others) {
    if (attested.contains(word) && !misspelt.contains(word) && word.size() >= kShortestAttested) {
      words.emplace(word, size);
    }
  }
  // A word brings its inflections.
  SizedWords inflections;
  for (const auto& [word, size] : others) {
    if (size > kLargestInflectionSize || misspelt.contains(word) || word.ends_with("'s")) continue;
    for (const std::string& stem : possible_stems(word)) {
      if (words.contains(stem)) inflections.emplace(word, size);
    }
  }
  words.merge(inflections);
  return words;
}

// Removes the offensive words from `words`: they are correct, but no model needs them.
DictionaryImage compile_words(const Recipe& recipe, SizedWords& words, const WordLookup& misspelt,
                              const AttestedWords& attested) {
  WordSet entries;
  const std::unordered_set<std::string> quiet = quiet_words(recipe, words, attested);
  for (const std::string& word : quiet) {
    if (!misspelt.contains(word)) entries.add(word, kWord | kNeverSuggest);
  }
  SizedWords rare = read_scowl(recipe.scowl, recipe.rare);
  std::erase_if(rare, [&](const auto& entry) { return misspelt.contains(entry.first); });
  for (const auto& path : recipe.phrases) add_sized_words(path, kAdditionSize, rare);
  for (const auto& path : recipe.extra_rare_words) add_sized_words(path, kAdditionSize, rare);
  // SCOWL lacks the British spellings of technical words too: "memoisation".
  for (const auto& [word, size] : words) {
    if (const size_t at = word.rfind("iz"); size == kTechnicalSize && at != word.npos && at > 3)
      rare.emplace(std::string(word).replace(at, 2, "is"), size);
  }
  for (const auto& [word, size] : rare) {
    if (!words.contains(word) && !quiet.contains(word)) entries.add(word, kRare);
  }
  const ranking::Profile profile = ranking::Profile::built_in(recipe.language);
  std::erase_if(words, [&](const auto& entry) {
    const bool is_offensive = profile.is_offensive(ranking::fold_letters(entry.first));
    entries.add(entry.first, is_offensive ? kWord | kNeverSuggest : kWord);
    return is_offensive;
  });
  return entries.to_image(recipe.language);
}

DictionaryImage build_dictionary(const Recipe& recipe, EnglishModel english) {
  WordSources sources{
      std::move(english.sphinx), read_pronunciations(recipe.pronunciations),
      read_prose(recipe.perl_modules, ".pm"),
      ranking::parse_pairs(read_file(recipe.misspellings), recipe.misspellings.native(), {})};
  auto& [model, pronunciations, manuals, errors] = sources;
  WordLookup misspelt;
  for (const ranking::SpellingPair& error : errors) misspelt.insert(error.typed);
  SizedWords words = accepted_words(recipe, model, errors, misspelt);
  const AttestedWords attested = attest_words(recipe, words, pronunciations, misspelt);
  DictionaryImage image = compile_words(recipe, words, misspelt, attested);
  ranking::store_model(image, ranking::Attestations::kSection,
                       ranking::Attestations::write(attested));
  respell_sources(recipe, words, sources);

  ranking::ModelWriter writer(image);
  writer.add_vocabulary(weigh_words(recipe, words, sources), true);
  writer.add_context(model.ngrams);
  ranking::add_gaps(image, writer.vocabulary(), english.gaps, model.ngrams.words);
  ranking::add_confusions(image, writer.vocabulary(), ranking::Profile::built_in(recipe.language),
                          pronunciations);
  writer.add_edits(ranking::learn_edits(errors));
  writer.add_letter_model();
  ranking::store_model(image, ranking::kSoundsSection,
                       ranking::write_sound_model(writer.vocabulary(), pronunciations, errors));
  std::erase_if(errors, [&](const auto& error) { return words.contains(error.typed); });
  ranking::store_model(image, ranking::kMisspellingsSection, ranking::Misspellings::write(errors));
  return image;
}

}  // namespace
}  // namespace emend::recipes

int main(int count, char** arguments) {
  using emend::recipes::EnglishModel;
  if (count != 3 && count != 4) {
    std::fputs("Usage: build-dictionary RECIPE MODEL [DICTIONARY]\n", stderr);
    return 2;
  }
  try {
    emend::recipes::Recipe recipe;
    recipe.read(arguments[1]);
    emend::write_file_atomically(
        arguments[count - 1],
        count == 3 ? EnglishModel::learn(recipe).write()
                   : emend::recipes::build_dictionary(recipe, EnglishModel::read(arguments[2]))
                         .serialize());
  } catch (const std::exception& error) {
    std::fprintf(stderr, "build-dictionary: %s\n", error.what());
    return 2;
  }
  return 0;
}
