#pragma once

// Automata made from other automata.

#include <functional>

#include "dictionary/hunspell/conversion_table.h"
#include "dictionary/hunspell/path_builder.h"

namespace emend::hunspell {

using ValueMap = std::function<uint32_t(uint32_t)>;

// Copies an automaton into `target`, which must be another store, with new values. Words whose new
// value is 0 are left out.
StateId copy_with_values(const StateStore& source, StateId root, const ValueMap& new_value,
                         StateStore& target);

// Each word backwards.
StateId reverse_words(StateId root, StateStore& store);

// Each word with the table's patterns replaced, wherever they stand.
StateId convert_words(StateId root, const ConversionTable& table, WideUnion& unions);

}  // namespace emend::hunspell
