#pragma once

#include <string>
#include <string_view>

namespace emend {

// The legacy encoding that a file names near its start, as ICU knows it; empty if it names none, or
// one that cannot be right. Reads XML declarations, HTML's meta tags, PO headers, the coding lines
// of Python, Emacs and Vim, and LaTeX's inputenc.
std::string declared_encoding(std::string_view start);

}  // namespace emend
