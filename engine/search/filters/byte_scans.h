// Scans of UTF-8, a vector at a time.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace emend {

// Three bytes of a piece, and their places in it.
struct Probes {
  std::array<size_t, 3> places;
  std::array<uint8_t, 3> bytes;
  size_t piece_size;
};

// The first start, at `from` or later, where the piece fits and the text has the probes' bytes;
// else the text's size.
size_t find_probes(std::string_view text, size_t from, const Probes& probes);

// The first byte, at `from` or later, that may belong to something not in NFC, or that betrays
// invalid UTF-8 if that is minded; else the text's size. Latin, Greek, Cyrillic and Han letters
// pass, and so do dashes and quotes.
size_t find_unusual_byte(std::string_view text, size_t from, bool minds_invalid_bytes);

void copy_in_ascii_lower_case(std::string_view text, char* copy);

size_t count_line_feeds(std::string_view text);

}  // namespace emend
