#pragma once

#include <string>
#include <string_view>

#include "document/prose.h"

namespace emend::cli {

// The line of a finding, ready to show: printable, with tabs as spaces and no indentation, and cut
// with "…" to about a terminal's width.
struct Excerpt {
  std::string before;
  std::string word;
  std::string after;
};

// Its cost does not depend on the length of the line.
Excerpt make_excerpt(std::string_view source, ByteRange range);

// The cells that printable text takes in a terminal.
size_t display_width(std::string_view text);

}  // namespace emend::cli
