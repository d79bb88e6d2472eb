#pragma once

#include <string>

#include "plugins/lsp/client.h"
#include "plugins/lsp/open_document.h"

namespace emend::lsp {

// Editors crawl under more, and a text with so many is in another language.
inline constexpr size_t kMaxDiagnostics = 20'000;

// Writes JSON without building a tree, since every keystroke sends all of a document's marks.
void append_diagnostic(std::string& json, const emend_mark& mark);

void publish_diagnostics(Client& client, OpenDocument& document);
void clear_diagnostics(Client& client, const std::string& uri);

}  // namespace emend::lsp
