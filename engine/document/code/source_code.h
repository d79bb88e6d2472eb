#pragma once

// Programs and data files: comments are prose, and the rest is strings and identifiers.

#include <string>
#include <string_view>

#include "document/code/string_literal.h"
#include "document/code/syntax.h"
#include "document/prose.h"

namespace emend::document {

// See ReaderState::variant.
std::string survey_source_code(std::string_view text, const Syntax& syntax);
void read_source_code(std::string_view text, const Syntax& syntax, Prose& prose,
                      Restarts& restarts);

// Reads a program that is part of another text.
void read_embedded_code(std::string_view text, const Syntax& syntax, Prose& prose);

// Reads only the comments of an example in a document, for typos. Nothing if `language` is unknown.
void read_comments_of_example(std::string_view language, std::string_view code, Prose& prose);

}  // namespace emend::document
