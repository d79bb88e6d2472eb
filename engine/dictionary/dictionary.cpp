#include "dictionary/dictionary.h"

#include "dictionary/hunspell/hunspell_speller.h"
#include "dictionary/near_search.h"
#include "dictionary/word_list_speller.h"
#include "support/integer_map.h"
#include "unicode/scripts.h"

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

Dictionary::Dictionary(const std::filesystem::path& path, Residence residence,
                       CountsOpener open_counts)
    : file_(path, residence), open_counts_(std::move(open_counts)) {}

Dictionary::Dictionary(const DictionaryImage& image, std::string name, CountsOpener open_counts)
    : file_(image.serialize(), std::move(name)), open_counts_(std::move(open_counts)) {}

Dictionary::Dictionary(std::string bytes, std::string name)
    : file_(std::move(bytes), std::move(name)) {}

const DictionaryFile& Dictionary::counts_file() const {
  if (!open_counts_) return file_;
  const std::lock_guard lock(opening_counts_);
  if (!counts_) counts_ = open_counts_(*this);
  return *counts_ ? **counts_ : file_;
}

// The first two letters of its words stand for the words.
bool Dictionary::writes_latin() const {
  int lead = 0;
  const Dfa::Arcs arcs = words_.arcs(words_.root());
  for (uint32_t arc = 0; arc < arcs.size(); ++arc) {
    const auto pairs = static_cast<int>(words_.arcs(arcs.target(arc)).size());
    lead += is_in_latin_blocks(words_.code_point_of(arcs.symbol(arc))) ? pairs : -pairs;
  }
  return lead >= 0;
}

void Dictionary::index_near_words() const {
  const std::lock_guard lock(indexing_);
  if (!owned_near_index_) owned_near_index_ = std::make_shared<NearIndex>(words_, file_.name());
  near_index_ = owned_near_index_.get();
}

uint64_t Dictionary::count_words() const {
  IntegerMap<uint64_t> known;
  return count_words_below(words_, words_.root(), 0, known);
}

std::unique_ptr<const Speller> Dictionary::make_speller() const {
  if (hunspell::is_imported(file_)) return hunspell::make_speller(file_, words_);
  return std::make_unique<WordListSpeller>(words_, casing_);
}

}  // namespace emend
