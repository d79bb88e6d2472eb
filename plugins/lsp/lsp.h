#pragma once

// The language server.

#include <string>
#include <vector>

namespace emend::lsp {

struct Options {
  std::string languages;  // With commas between. The client's own setting overrules them.
  std::vector<std::string> word_files;
};

// Serves one client on standard input and output. Returns the exit status that LSP asks for.
int serve(const Options& options);

}  // namespace emend::lsp
