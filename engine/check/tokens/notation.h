#pragma once

// Telling words from notation: addresses, paths, file names, hashes and the like.

#include <optional>
#include <string_view>

#include "document/prose.h"

namespace emend {

// The next stretch of `chunk` at or after `position` that is no notation, and so may hold words.
// Moves `position` on. A chunk is text without white space.
std::optional<ByteRange> next_wordy_span(std::string_view chunk, SpanKind kind, size_t& position);

}  // namespace emend
