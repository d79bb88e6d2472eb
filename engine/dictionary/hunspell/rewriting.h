#pragma once

// Automata made from other automata.

#include "dictionary/hunspell/conversion_table.h"
#include "dictionary/hunspell/path_builder.h"

namespace emend::hunspell {

// Each word backwards.
StateId reverse_words(StateId root, StateStore& store);

// Each word with the table's patterns replaced, wherever they stand.
StateId convert_words(StateId root, const ConversionTable& table, WideUnion& unions);

}  // namespace emend::hunspell
