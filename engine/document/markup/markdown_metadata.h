#pragma once

// The settings that Markdown files carry for other tools. Readers see only a few of their values.

#include <string_view>

#include "document/scanner.h"

namespace emend::document {

bool is_front_matter_fence(std::string_view line);

// Reads the front matter that starts at the current line, and leaves `lines` after it.
void read_front_matter(LineCursor& lines, Prose& prose);

// Reads the captions and comments of a fenced block. `info` is what follows its opening fence.
void read_fenced_block(std::string_view info, std::string_view code, Prose& prose);

// Reads values such as caption="..." among the arguments of a shortcode, a chunk of code or a tag.
void read_caption_arguments(std::string_view arguments, Prose& prose);

}  // namespace emend::document
