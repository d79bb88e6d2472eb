#pragma once

// The answers to requests about the words of a document whose marks are up to date.

#include "plugins/lsp/open_document.h"
#include "plugins/lsp/protocol.h"

namespace emend::lsp {

Json completions(const OpenDocument& document, const Json& parameters);

// The word at a position, right or wrong, with its range and suggestions. Null if there is none.
Json word_suggestions(const OpenDocument& document, const Json& parameters);

}  // namespace emend::lsp
