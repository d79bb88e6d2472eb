#pragma once

#include <memory>

#include "dictionary/dictionary_file.h"
#include "dictionary/speller.h"

namespace emend::hunspell {

// Whether the file was compiled from a Hunspell dictionary.
bool is_imported(const DictionaryFile& file);

// A speller that gives Hunspell's verdicts. `file` and `words` must outlive it.
std::unique_ptr<const Speller> make_speller(const DictionaryFile& file, const Dfa& words);

}  // namespace emend::hunspell
