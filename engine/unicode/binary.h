#pragma once

// Telling text from other data by a file's first bytes.

#include <string>
#include <string_view>

namespace emend {

// No more of a file than this is looked at.
inline constexpr size_t kSniffedBytes = 8192;

// "UTF-16LE", "UTF-16BE", "UTF-32LE" or "UTF-32BE" for such text without a byte-order mark, else
// empty.
std::string_view unmarked_wide_encoding(std::string_view start);

// For text that is known to be UTF-16 or UTF-32, with units of 2 or 4 bytes.
bool is_big_endian(std::string_view start, size_t unit_size);

// Text in UTF-16 or UTF-32 is not binary, with a mark or without. PDF and office documents are.
bool is_binary(std::string_view start);

// Why is_binary() holds, as a clause for a message: "it holds a NUL at byte 7".
std::string binary_reason(std::string_view start);

}  // namespace emend
