#pragma once

// The stretches of text that each get one language.

#include <vector>

#include "document/prose.h"

namespace emend {

// The paragraph around `offset`, within `bounds` and its block. It ends at a blank line, and at a
// line that ends a sentence, so that a file with a sentence on each line may change language at
// each.
ByteRange paragraph_around(const Prose& prose, ByteRange bounds, size_t offset);

// The sentences, quotations and asides of a paragraph. Together they cover it.
std::vector<ByteRange> sentences_of(std::string_view text, ByteRange paragraph);

}  // namespace emend
