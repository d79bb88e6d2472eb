#include "catalog/small_dictionary.h"

#include <algorithm>

#include "dictionary/dictionary.h"
#include "suggest/model/hash_index.h"
#include "suggest/model/sections.h"
#include "suggest/model/vocabulary.h"
#include "support/strings.h"

namespace emend {
namespace {

// With 5,000 more, English takes 130 KB more when gzipped and gains under a point.
constexpr size_t kSmallVocabularySize = 25'000;
// What decides whether a word is correct, and the models that take little room.
constexpr std::string_view kSmallSections =
    "edits hints hunspell letters morphology parts profile properties stored-parts stored-words "
    "words";

std::string write_commonest(const ranking::Vocabulary& vocabulary) {
  std::vector<ranking::VocabularyWord> words(std::min(vocabulary.size(), kSmallVocabularySize));
  for (ranking::WordId id = 0; id < words.size(); ++id) {
    words[id].cost = vocabulary.cost(id);
    vocabulary.for_each_form(id, [&](std::string_view text, ranking::Cost cost) {
      words[id].forms.push_back({std::string(text), cost});
    });
  }
  std::erase_if(words, [](const ranking::VocabularyWord& word) { return word.forms.empty(); });
  return ranking::Vocabulary::write(words, ranking::Letters(vocabulary.code_points()),
                                    vocabulary.is_complete() && words.size() == vocabulary.size());
}

// The sound model ends with a pronunciation for each word, in the vocabulary's order.
std::string cut_sounds(std::string_view section, ByteReader reader) {
  const ranking::HashIndex<uint32_t> spellings(reader);
  const std::span<const uint8_t> costs = reader.get_array<uint8_t>();
  const ranking::StoredRows<char> pronunciations(reader);
  ranking::StoredRows<char>::Builder kept;
  for (size_t word = 0; word < kSmallVocabularySize; ++word) kept.add_row(pronunciations[word]);
  ByteWriter writer;
  writer.put_raw({section.data(), reinterpret_cast<const char*>(costs.data() + costs.size())});
  kept.write(writer);
  return writer.take();
}

}  // namespace

DictionaryImage make_small_dictionary(const DictionaryFile& whole) {
  DictionaryImage image;
  image.set_property(kLanguageProperty, whole.property(kLanguageProperty));
  for (const std::string_view name : split(kSmallSections, ' ')) {
    if (const auto bytes = whole.find_section(name)) image.set_section(name, std::string(*bytes));
  }
  if (auto reader = ranking::open_model(whole, ranking::kVocabularySection)) {
    ranking::store_model(image, ranking::kVocabularySection,
                         write_commonest(ranking::Vocabulary(*reader)));
  }
  if (const auto reader = ranking::open_model(whole, ranking::kSoundsSection)) {
    image.set_section(ranking::kSoundsSection,
                      cut_sounds(whole.section(ranking::kSoundsSection), *reader));
  }
  return image;
}

}  // namespace emend
