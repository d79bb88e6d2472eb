#pragma once

// reStructuredText, with the roles and directives of Sphinx.

#include <string_view>

#include "document/prose.h"

namespace emend::document {

void read_restructured_text(std::string_view text, Prose& prose);

}  // namespace emend::document
