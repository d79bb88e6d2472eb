#pragma once

// Words in which a key beside the right one was struck, and which would otherwise pass as a name
// with a digit or as two words.

#include <string_view>
#include <vector>

#include "dictionary/lexicon.h"
#include "document/prose.h"

namespace emend {

// Whether `token` is a word with one digit in place of a letter, or slipped in: "docum3nt".
bool has_struck_digit(std::string_view token, const Lexicon& lexicon);

// Puts the words of `range` such as "don;t" into `unknown`, in place of their halves. Those from
// `first` on must be the range's unknown words, in order.
void add_struck_semicolons(std::string_view text, ByteRange range, const Lexicon& lexicon,
                           std::vector<ByteRange>& unknown, size_t first);

}  // namespace emend
