#pragma once

#include "dictionary/dictionary_file.h"

namespace emend {

// A dictionary for a page to download. It has the same words and edit costs, but probabilities and
// sounds for only the commonest words, and none of the other models.
DictionaryImage make_small_dictionary(const DictionaryFile& whole);

}  // namespace emend
