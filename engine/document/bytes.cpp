#include "document/bytes.h"

#include <bit>
#include <cstdint>
#include <cstring>

namespace emend::document {

// Eight bytes at a time. Two memchr calls would be quadratic on a file with only one kind of line
// end.
size_t find_line_end(std::string_view text, size_t at) {
  constexpr uint64_t kOnes = 0x0101010101010101;
  const auto zero_bytes = [](uint64_t bytes) { return (bytes - kOnes) & ~bytes & (kOnes << 7U); };
  if constexpr (std::endian::native == std::endian::little) {
    for (uint64_t bytes = 0; at + sizeof bytes <= text.size(); at += sizeof bytes) {
      std::memcpy(&bytes, text.data() + at, sizeof bytes);
      if (const uint64_t hits =
              zero_bytes(bytes ^ (kOnes * '\n')) | zero_bytes(bytes ^ (kOnes * '\r'));
          hits != 0) {
        return at + static_cast<size_t>(std::countr_zero(hits)) / 8;
      }
    }
  }
  return std::min(skip_while(text, at, [](char byte) { return !is_line_end(byte); }), text.size());
}

size_t find_within(std::string_view text, std::string_view wanted, size_t at, size_t reach) {
  const std::string_view near = slice(text, at, at + reach);
  if (near.empty()) return kNowhere;
  // Unlike find, memmem does not slow down where the first byte is frequent.
  const void* found = memmem(near.data(), near.size(), wanted.data(), wanted.size());
  return found == nullptr ? kNowhere : static_cast<const char*>(found) - text.data();
}

}  // namespace emend::document
