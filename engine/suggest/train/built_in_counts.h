#pragma once

#include <vector>

#include "dictionary/dictionary.h"
#include "language/word_counts.h"

namespace emend {

// Lists of counts fold "ß" to "ss" and part "l'eau" into two words. This adds the spellings that
// `dictionary` has for them.
void add_dictionary_spellings(const Dictionary& dictionary, std::vector<WordCount>& counts);

}  // namespace emend
