#include "sphinx.h"

#include <algorithm>
#include <bit>
#include <cmath>

#include "support/file.h"
#include "support/lines.h"
#include "support/strings.h"

namespace emend::recipes {
namespace {

constexpr std::string_view kSphinxMagic = "Trie Language Model";
constexpr unsigned kQuantisedBits = 16;
constexpr size_t kQuantisedValues = size_t{1} << kQuantisedBits;

// Sphinx keeps logarithms to base 1.0001.
double nats_of(float logarithm) { return -logarithm * std::log(1.0001); }

struct SphinxUnigram {
  float probability;
  float backoff;
  uint32_t first_bigram;
};

// Records of any number of bits, end to end, with one more to close the last range.
class BitRecords {
 public:
  BitRecords(ByteReader& reader, size_t count, unsigned bits)
      : bytes_(reader.get_raw(((count + 1) * bits + 7) / 8 + sizeof(uint64_t))), bits_(bits) {}

  uint32_t field(size_t record, unsigned offset, unsigned width) const {
    const size_t bit = record * bits_ + offset;
    return (load_unaligned<uint64_t>(&bytes_[bit / 8]) >> (bit % 8)) & ((uint64_t{1} << width) - 1);
  }

 private:
  std::string_view bytes_;
  unsigned bits_;
};

std::vector<int16_t> read_quantised_costs(ByteReader& reader) {
  std::vector<int16_t> costs(kQuantisedValues);
  for (int16_t& cost : costs) {
    const double nats = std::clamp(nats_of(reader.get<float>()), -100.0, 100.0);
    cost = static_cast<int16_t>(ranking::from_nats(nats));
  }
  return costs;
}

// Numbers the words from 1, and both ends of a sentence 0.
std::vector<uint32_t> read_sphinx_words(ByteReader& reader, std::span<const SphinxUnigram> unigrams,
                                        SphinxModel& model) {
  model.ngrams.words = {""};
  model.ngrams.backoffs = {0};
  model.probabilities = {0};
  std::vector<uint32_t> numbers;
  std::string_view text = reader.get_raw(reader.get<uint32_t>());
  for (const SphinxUnigram& unigram : unigrams) {
    const std::string_view word = take_until(text, '\0');
    const ranking::Cost backoff = ranking::from_nats(nats_of(unigram.backoff));
    numbers.push_back(word.starts_with('<') ? 0 : model.ngrams.words.size());
    if (word == "<s>") model.ngrams.backoffs[0] = backoff;
    if (word == "</s>")
      model.ngrams.boundary_cost = ranking::from_nats(nats_of(unigram.probability));
    if (numbers.back() == 0) continue;
    model.ngrams.words.emplace_back(word);
    model.ngrams.backoffs.push_back(backoff);
    model.probabilities.push_back(std::exp(-nats_of(unigram.probability)));
  }
  return numbers;
}

}  // namespace

// The trie runs backwards: a word leads to the words seen before it.
SphinxModel read_sphinx_model(const std::filesystem::path& path) {
  const std::string bytes = read_file(path);
  ByteReader reader(bytes, path.native());
  reader.require(reader.get_raw(kSphinxMagic.size()) == kSphinxMagic && reader.get<uint8_t>() == 3,
                 "not a trigram model of Sphinx");
  const auto [word_count, bigram_count, trigram_count] = reader.get<std::array<uint32_t, 3>>();
  reader.require(reader.get<uint32_t>() == 1 && word_count < bytes.size(), "an unknown header");
  const std::vector<int16_t> bigram_costs = read_quantised_costs(reader);
  const std::vector<int16_t> bigram_backoffs = read_quantised_costs(reader);
  const std::vector<int16_t> trigram_costs = read_quantised_costs(reader);
  std::vector<SphinxUnigram> unigrams(word_count + 1);
  for (SphinxUnigram& unigram : unigrams) unigram = reader.get<SphinxUnigram>();

  // A bigram is a word, a back-off, a probability and its first trigram; a trigram, a word and a
  // probability.
  const unsigned word_bits = std::bit_width(word_count);
  const unsigned link_bits = std::bit_width(trigram_count);
  const unsigned link_offset = word_bits + 2 * kQuantisedBits;
  const BitRecords bigrams(reader, bigram_count, link_offset + link_bits);
  const BitRecords trigrams(reader, trigram_count, word_bits + kQuantisedBits);

  SphinxModel model;
  const auto numbers = read_sphinx_words(reader, std::span(unigrams).first(word_count), model);
  for (uint32_t word = 0; word < word_count; ++word) {
    const uint32_t bigrams_end = std::min(unigrams[word + 1].first_bigram, bigram_count);
    for (uint32_t bigram = unigrams[word].first_bigram; bigram < bigrams_end; ++bigram) {
      const uint32_t last = numbers.at(bigrams.field(bigram, 0, word_bits));
      model.ngrams.bigrams.push_back(
          {{last, numbers[word]},
           bigram_costs[bigrams.field(bigram, word_bits + kQuantisedBits, kQuantisedBits)],
           bigram_backoffs[bigrams.field(bigram, word_bits, kQuantisedBits)]});
      const uint32_t end =
          std::min(bigrams.field(bigram + 1, link_offset, link_bits), trigram_count);
      for (uint32_t trigram = bigrams.field(bigram, link_offset, link_bits); trigram < end;
           ++trigram) {
        model.ngrams.trigrams.push_back(
            {{numbers.at(trigrams.field(trigram, 0, word_bits)), last, numbers[word]},
             trigram_costs[trigrams.field(trigram, word_bits, kQuantisedBits)]});
      }
    }
  }
  return model;
}

ranking::Pronunciations read_pronunciations(const std::filesystem::path& path) {
  // Pairs that one letter writes (box, exam, cube) count as one sound.
  std::vector<std::string> names = {"K S", "G Z", "Y UW"};
  const auto pairs_end = static_cast<std::ptrdiff_t>(names.size());

  ranking::Pronunciations pronunciations;
  const std::string bytes = read_file(path);
  for (std::string_view text = bytes; !text.empty();) {
    const std::vector<std::string_view> fields = split(take_line(text), ' ');
    if (fields.empty() || contains(fields[0], '(')) continue;
    ranking::Sounds& sounds = pronunciations[ranking::fold_letters(fields[0])];
    for (size_t index = 1; index < fields.size(); ++index) {
      std::string name(fields[index]);
      if (index + 1 < fields.size()) {
        const std::string pair = name + " " + std::string(fields[index + 1]);
        if (std::count(names.begin(), names.begin() + pairs_end, pair) > 0) {
          name = pair;
          ++index;
        }
      }
      const size_t number = std::ranges::find(names, name) - names.begin();
      if (number == names.size()) names.push_back(name);
      if (number >= ranking::kMaxSounds) throw_damaged(path.native(), "it has too many sounds");
      sounds += static_cast<char>(number);
    }
  }
  return pronunciations;
}

}  // namespace emend::recipes
