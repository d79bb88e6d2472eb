#pragma once

// Markdown's blocks. A reader of our own, because editors need byte positions and places to
// restart.

#include <string_view>

#include "document/markup/markdown_inline.h"

namespace emend::document {

void read_markdown(std::string_view text, Prose& prose, MarkdownDialect dialect);

// See next_restart_point in document/format.h.
size_t next_markdown_restart(std::string_view text, size_t from, MarkdownDialect dialect);

}  // namespace emend::document
