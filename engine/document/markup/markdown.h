#pragma once

// Markdown's blocks. A reader of our own, because editors need byte positions and places to
// restart.

#include <string_view>

#include "document/markup/markdown_inline.h"
#include "document/restarts.h"

namespace emend::document {

void read_markdown(std::string_view text, Prose& prose, Restarts& restarts,
                   MarkdownDialect dialect);

}  // namespace emend::document
