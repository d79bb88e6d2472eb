#include "dictionary/combination.h"

#include "automaton/packing.h"
#include "automaton/set_operations.h"

namespace emend {
namespace {

// A word that either side would not offer is not offered; one that either accepts in any case is so
// accepted.
uint32_t merge_word_flags(uint32_t left, uint32_t right) {
  return (left & right) | ((left | right) & kNeverSuggest);
}

StateStore::Id apply(SetOperation operation, StateStore& store, StateStore::Id left,
                     StateStore::Id right) {
  switch (operation) {
    case SetOperation::kUnion:
      return StateUnion(store, merge_word_flags).unite(left, right);
    case SetOperation::kIntersection:
      return intersect(store, left, right, merge_word_flags);
    case SetOperation::kDifference:
      return subtract(store, left, right);
    case SetOperation::kConcatenation:
      break;
  }
  return concatenate(store, left, right, merge_word_flags);
}

}  // namespace

StateStore::Id load_correct_words(const Dictionary& dictionary, StateStore& store) {
  return change_values(
      store, unpack_dfa(dictionary.words(), store),
      [](uint32_t value) {
        return is_correct(value) ? value & (kWord | kNeverSuggest | kKeepCase) : 0;
      },
      store);
}

DictionaryImage combine_dictionaries(SetOperation operation,
                                     std::span<const SharedDictionary> dictionaries) {
  StateStore store;
  StateStore::Id result = StateStore::kEmpty;
  std::string_view language;
  for (size_t index = 0; index < dictionaries.size(); ++index) {
    const StateStore::Id words = load_correct_words(*dictionaries[index], store);
    result = index == 0 ? words : apply(operation, store, result, words);
    if (language.empty()) language = dictionaries[index]->language();
  }
  DictionaryImage image;
  image.set_section(kWordsSection, pack_dfa(store, result));
  image.set_property(kLanguageProperty, language);
  return image;
}

}  // namespace emend
