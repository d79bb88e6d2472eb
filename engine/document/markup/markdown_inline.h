#pragma once

// The text of one Markdown paragraph or heading.

#include <string_view>

#include "document/prose.h"

namespace emend::document {

enum class MarkdownDialect : unsigned char {
  kCommon,  // CommonMark with the usual extensions of GitHub, Pandoc and static site generators.
  kMdx,     // Braces hold JavaScript, and indenting makes no code block.
  kLiterateHaskell,  // A line that starts with `>` is code.
};

void read_markdown_inline(std::string_view text, BlockKind kind, Prose& prose,
                          MarkdownDialect dialect = MarkdownDialect::kCommon);

}  // namespace emend::document
