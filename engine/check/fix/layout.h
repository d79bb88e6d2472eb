#pragma once

#include <string_view>

#include "check/fix/replacement.h"

namespace emend {

// In reStructuredText the width of a word can be syntax. Throws an Error if `edit` would put a
// table's columns out of line or make a title longer than its underline.
void require_same_rst_layout(std::string_view source, const Replacement& edit);

}  // namespace emend
