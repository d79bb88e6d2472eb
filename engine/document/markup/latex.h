#pragma once

// LaTeX, and the formats that are built on it.

#include <cstdint>
#include <string_view>

#include "document/scanner.h"

namespace emend::document {

enum class TexDialect : uint8_t {
  kPlain,
  kSweave,  // With chunks of R between <<name>>= and @.
  kLiterateHaskell,
  kBibliography,  // A field of BibTeX: `%` starts no comment, and braces only keep capitals.
};

void read_latex(std::string_view text, Prose& prose, Restarts& restarts, TexDialect dialect);

}  // namespace emend::document
