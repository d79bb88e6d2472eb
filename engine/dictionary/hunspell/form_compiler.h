#pragma once

#include "dictionary/hunspell/entries.h"
#include "dictionary/hunspell/path_builder.h"

namespace emend::hunspell {

// The automaton of every form of every entry, each with the merged values of its derivations.
StateId compile_forms(const AffixFile& affixes, const Entries& entries, StateStore& store,
                      const Observer& observer);

}  // namespace emend::hunspell
