#include "english_model.h"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "suggest/train/gap_training.h"
#include "suggest/train/ngram_training.h"
#include "support/file.h"
#include "support/integer_map.h"
#include "support/lines.h"

namespace emend::recipes {
namespace {

// Sphinx's model is from far more text, so the writing only leans on it.
constexpr ranking::CorpusSay kSayOfWriting{.share = 0.35, .doubt = 12, .least_count = 2};
// Keeps a dictionary under 40 MB.
constexpr size_t kMaxTrigrams = 1'800'000;

// Drops the trigrams that matter least on average: those that are seldom met, and that say little
// more than their bigram does (Seymore and Rosenfeld, 1996).
void prune_trigrams(SphinxModel& model) {
  using Ngram = ranking::NgramCosts::Ngram;
  IntegerMap<std::pair<int16_t, int16_t>> bigrams;
  const auto key = [](uint64_t first, uint64_t second) { return first << 32 | second; };
  for (const Ngram& bigram : model.ngrams.bigrams) {
    bigrams[key(bigram.words[0], bigram.words[1])] = {bigram.cost, bigram.backoff};
  }
  std::vector<std::pair<double, Ngram>> ranked;
  for (const Ngram& trigram : model.ngrams.trigrams) {
    const auto* history = bigrams.find(key(trigram.words[0], trigram.words[1]));
    const auto* shorter = bigrams.find(key(trigram.words[1], trigram.words[2]));
    if (history == nullptr || shorter == nullptr) continue;
    const double first = trigram.words[0] == 0
                             ? std::exp(-ranking::to_nats(model.ngrams.boundary_cost))
                             : model.probabilities[trigram.words[0]];
    const double probability = first * std::exp(-ranking::to_nats(history->first + trigram.cost));
    ranked.emplace_back(probability * std::abs(history->second + shorter->first - trigram.cost),
                        trigram);
  }
  const auto end = ranked.begin() + std::min(ranked.size(), kMaxTrigrams);
  std::ranges::nth_element(ranked, end, [](const auto& left, const auto& right) {
    return std::tie(left.first, left.second.words) > std::tie(right.first, right.second.words);
  });
  model.ngrams.trigrams.clear();
  for (auto kept = ranked.begin(); kept != end; ++kept)
    model.ngrams.trigrams.push_back(kept->second);
}

template <typename Item>
void read_vector(ByteReader& reader, std::vector<Item>& items) {
  const std::span<const Item> stored = reader.get_array<Item>();
  items.assign(stored.begin(), stored.end());
}

}  // namespace

EnglishModel EnglishModel::learn(const Recipe& recipe) {
  SphinxModel sphinx = read_sphinx_model(recipe.ngrams);
  ranking::Corpus corpus("en", sphinx.ngrams.words);
  add_written_english(recipe.prose, corpus);
  ranking::mix_in_corpus(corpus, kSayOfWriting, sphinx.probabilities, sphinx.ngrams);
  sphinx.probabilities.resize(corpus.words().size());

  std::vector<double> probabilities = corpus.probabilities();
  for (size_t word = 1; word < probabilities.size(); ++word) {
    probabilities[word] =
        std::lerp(sphinx.probabilities[word], probabilities[word], kSayOfWriting.share);
  }
  ranking::GapWeights gaps =
      ranking::learn_gaps({corpus, sphinx.ngrams, probabilities, ranking::Profile::built_in("en"),
                           read_pronunciations(recipe.pronunciations)});
  prune_trigrams(sphinx);
  return {std::move(sphinx), std::move(gaps)};
}

std::string EnglishModel::write() const {
  ByteWriter writer;
  writer.put_string(join(sphinx.ngrams.words, "\n"));
  writer.put(sphinx.ngrams.boundary_cost);
  writer.put_array(sphinx.ngrams.backoffs);
  writer.put_array(sphinx.ngrams.bigrams);
  writer.put_array(sphinx.ngrams.trigrams);
  writer.put_array(sphinx.probabilities);
  writer.put_raw(gaps.write(gaps.words));
  return writer.take();
}

EnglishModel EnglishModel::read(const std::filesystem::path& path) {
  const std::string bytes = read_file(path);
  const std::string name = path.string();
  ByteReader reader(bytes, name);
  EnglishModel model;
  ranking::NgramCosts& ngrams = model.sphinx.ngrams;
  for (const std::string_view word : split(reader.get_string(), '\n'))
    ngrams.words.emplace_back(word);
  ngrams.boundary_cost = reader.get<ranking::Cost>();
  read_vector(reader, ngrams.backoffs);
  read_vector(reader, ngrams.bigrams);
  read_vector(reader, ngrams.trigrams);
  read_vector(reader, model.sphinx.probabilities);
  model.gaps = ranking::GapModel(reader).weights();
  return model;
}

}  // namespace emend::recipes
