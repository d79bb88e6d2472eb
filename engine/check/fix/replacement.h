#pragma once

#include <span>
#include <string>
#include <string_view>

#include "document/prose.h"
#include "unicode/encoding.h"

namespace emend {

struct Replacement {
  ByteRange range;
  std::string text;
};

// From an edit of decoded text to one of the bytes that were decoded. Throws if their encoding
// cannot hold it.
Replacement to_stored_replacement(const Replacement& replacement, std::string_view stored_bytes,
                                  const DecodedText& decoded);

// `replacements` are in order and do not overlap.
std::string apply_replacements(std::string_view text, std::span<const Replacement> replacements);

}  // namespace emend
