#pragma once

#include <optional>
#include <string_view>

namespace emend {

// Reads the whole of `text` as std::from_chars does, which libc++ lacks for floating point.
std::optional<double> parse_decimal(std::string_view text);

}  // namespace emend
