#pragma once

#include <string_view>

#include "platform/error.h"

namespace emend {

// Throws the error for a compiled file that does not hold together.
[[noreturn]] void throw_damaged(std::string_view source, std::string_view fault);

}  // namespace emend
