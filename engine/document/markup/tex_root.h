#pragma once

// A chapter of a LaTeX document has no preamble, but may name the main file that has.

#include <string>
#include <string_view>

namespace emend {

// The path in `% !TeX root = ../main.tex`, or of the main file in a subfile's \documentclass, as it
// is written: relative to the folder of `source`. Empty if `source` starts with neither.
std::string tex_root_of(std::string_view source);

// The language in which a LaTeX document starts, as its preamble declares it. Empty if it does not.
std::string tex_document_language(std::string_view source);

}  // namespace emend
