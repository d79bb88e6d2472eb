#pragma once

// Which legacy code page a text is in: the one under which it reads most like some language.

#include <string_view>

#include "unicode/encoding.h"

namespace emend {

// Doubtful if a code page that gives other letters explains the bytes nearly as well.
Encoding guess_code_page(std::string_view bytes, std::string_view language);

}  // namespace emend
