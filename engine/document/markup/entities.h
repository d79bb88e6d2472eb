#pragma once

// Character references of HTML and XML. Entities that a document declares are never expanded or
// fetched.

#include <string>
#include <string_view>

#include "document/scanner.h"

namespace emend::document {

struct Entity {
  size_t end = kNowhere;  // kNowhere if the `&` begins no reference.
  std::string text;       // Empty for symbols and unknown names, which only separate words.
};

Entity parse_entity(std::string_view text, size_t at);

// Handles the `&` at `at` and returns where to go on.
size_t read_entity(std::string_view text, size_t at, Scanner& scanner);

// A letter with an accent, composed where Unicode has a character for it.
std::string accented(std::string_view letter, char32_t combining_mark);

}  // namespace emend::document
