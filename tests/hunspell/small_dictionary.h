#pragma once

#include <string>
#include <string_view>

#include "dictionary/dictionary.h"
#include "dictionary/hunspell/import.h"

namespace emend::test {

// A dictionary written in a test. "|" ends a line, and the entries need no count.
hunspell::Source small_source(std::string_view affixes, std::string_view entries);

Dictionary small_dictionary(std::string_view affixes, std::string_view entries);

// Those of the words, which have spaces between, that the dictionary accepts.
std::string accepted_among(const Dictionary& dictionary, std::string_view words);

// Every word of `dfa` whose value `is_wanted`, in order, with spaces between.
std::string list_words(const Dfa& dfa, bool (*is_wanted)(uint32_t));

}  // namespace emend::test
