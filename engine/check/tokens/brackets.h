#pragma once

#include <functional>
#include <string_view>

#include "document/prose.h"

namespace emend {

// Whether `word` is a piece of a word that brackets cut up: "[Cc]onnection", "believ[ing]",
// "categor(y/ies)". `chunk` is the text between white space that holds it.
bool is_completed_by_brackets(std::string_view chunk, ByteRange word,
                              const std::function<bool(std::string_view)>& accepts);

}  // namespace emend
