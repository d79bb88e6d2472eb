#pragma once

#include <string>
#include <string_view>

namespace emend::ispell {

bool is_known_encoding(const std::string& name);

// Both encodings are known ones. What cannot be converted becomes '?'.
std::string convert(std::string_view text, const std::string& from, const std::string& to);

// For UTF-8, whatever the locale.
std::string to_lower_case(std::string_view word);

}  // namespace emend::ispell
