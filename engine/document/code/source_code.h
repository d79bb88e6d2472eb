#pragma once

// Programs and data files: comments are prose, and the rest is strings and identifiers.

#include <string_view>

#include "document/code/string_literal.h"
#include "document/code/syntax.h"
#include "document/prose.h"

namespace emend::document {

void read_source_code(std::string_view text, const Syntax& syntax, Prose& prose);

}  // namespace emend::document
