#pragma once

#include <cstdint>
#include <span>

#include "automaton/state_store.h"
#include "dictionary/dictionary.h"

namespace emend {

enum class SetOperation : uint8_t { kUnion, kIntersection, kDifference, kConcatenation };

// Applies the operation from left to right to the words that are correct on their own. The result
// is a plain list of words in the first language named among them, without probabilities or rules
// for compounds.
DictionaryImage combine_dictionaries(SetOperation operation,
                                     std::span<const SharedDictionary> dictionaries);

// Those words in `store`. Of their flags, they keep the ones that mean something in any dictionary.
StateStore::Id load_correct_words(const Dictionary& dictionary, StateStore& store);

}  // namespace emend
