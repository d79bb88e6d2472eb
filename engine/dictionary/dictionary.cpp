#include "dictionary/dictionary.h"

#include "dictionary/hunspell/hunspell_speller.h"
#include "dictionary/word_list_speller.h"
#include "support/integer_map.h"

namespace emend {
namespace {

uint64_t count_words_below(const Dfa& dfa, Dfa::State state, size_t depth,
                           IntegerMap<uint64_t>& known) {
  if (depth > kMaxWordLength) return 0;
  if (const uint64_t* count = known.find(state)) return *count;
  uint64_t count = is_correct(dfa.value(state));
  const Dfa::Arcs arcs = dfa.arcs(state);
  for (uint32_t index = 0; index < arcs.size(); ++index) {
    count += std::min(count_words_below(dfa, arcs.target(index), depth + 1, known), ~count);
  }
  return known[state] = count;
}

}  // namespace

Dictionary::Dictionary(const std::filesystem::path& path, Residence residence)
    : file_(path, residence) {}

Dictionary::Dictionary(const DictionaryImage& image, std::string name)
    : file_(image.serialize(), std::move(name)) {}

uint64_t Dictionary::count_words() const {
  IntegerMap<uint64_t> known;
  return count_words_below(words_, words_.root(), 0, known);
}

std::unique_ptr<const Speller> Dictionary::make_speller() const {
  if (hunspell::is_imported(file_)) return hunspell::make_speller(file_, words_);
  return std::make_unique<WordListSpeller>(words_, casing_);
}

}  // namespace emend
