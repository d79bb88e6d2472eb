#pragma once

#include <string>

#include "plugins/lsp/client.h"
#include "plugins/lsp/open_document.h"

namespace emend::lsp {

// Writes JSON without building a tree, since every keystroke sends all of a document's marks.
void append_diagnostic(std::string& json, const emend_document* document, size_t index);

void publish_diagnostics(Client& client, const OpenDocument& document);
void clear_diagnostics(Client& client, const std::string& uri);

}  // namespace emend::lsp
