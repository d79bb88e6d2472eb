#pragma once

#include <string_view>

#include "document/bytes.h"
#include "document/prose.h"

namespace emend {

// The line that holds `offset`, without its LF, CRLF or CR.
inline ByteRange line_around(std::string_view text, size_t offset) {
  size_t begin = offset;
  while (begin > 0 && !is_line_end(text[begin - 1])) --begin;
  return {begin, find_line_end(text, offset)};
}

inline std::string_view text_of(std::string_view text, ByteRange range) {
  return text.substr(range.begin, range.end - range.begin);
}

// The first offset of prose.text() that comes from `source_offset` or later.
inline size_t text_offset_of(const Prose& prose, size_t source_offset) {
  size_t low = 0;
  for (size_t high = prose.text().size(); low < high;) {
    const size_t middle = low + (high - low) / 2;
    if (prose.source_range({middle, middle + 1}).begin < source_offset) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

}  // namespace emend
