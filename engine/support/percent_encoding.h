#pragma once

#include <string>
#include <string_view>

namespace emend {

// Writes each byte for which `needs_escape` holds as %XX.
template <typename Test>
std::string percent_encoded(std::string_view text, const Test& needs_escape) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  std::string encoded;
  for (const char byte : text) {
    const auto value = static_cast<unsigned char>(byte);
    if (needs_escape(byte)) {
      encoded += {'%', kDigits[value / 16], kDigits[value % 16]};
    } else {
      encoded += byte;
    }
  }
  return encoded;
}

}  // namespace emend
