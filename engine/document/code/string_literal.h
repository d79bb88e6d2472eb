#pragma once

// The words in a program's string: escapes are decoded, and format specifiers and placeholders left
// out.

#include <string>
#include <string_view>

#include "document/scanner.h"

namespace emend::document {

struct StringStyle {
  SpanKind kind = SpanKind::kString;
  bool raw = false;  // Backslashes are as written, as in regular expressions and Windows paths.
  bool accelerators = false;  // `_` and `&` mark the access key of a menu entry.
};

// `content` is what stands between the quotes.
void read_string_literal(std::string_view content, StringStyle style, Prose& prose);

// Adds `content` with its backslash escapes decoded, for another reader to read.
void add_unescaped(std::string_view content, Prose& prose);

struct Escape {
  size_t end;
  std::string text;  // Empty if the escape stands for no known character.
};

// Decodes the backslash escape at `at`, with the meanings that C, JSON and their heirs share.
Escape parse_escape(std::string_view text, size_t at);

}  // namespace emend::document
