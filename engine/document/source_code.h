#pragma once

// Programs and data files: comments are prose, and the rest is strings and identifiers.

#include <string_view>

#include "document/prose.h"
#include "document/string_literal.h"
#include "document/syntax.h"

namespace emend::document {

void read_source_code(std::string_view text, const Syntax& syntax, Prose& prose);

}  // namespace emend::document
