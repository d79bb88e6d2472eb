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

}  // namespace emend
