#pragma once

// UTF-8. Each byte that is no part of a valid sequence counts as one U+FFFD.

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace emend {

inline constexpr char32_t kReplacementCharacter = 0xFFFD;

constexpr bool is_continuation_byte(char byte) { return (byte & 0xC0) == 0x80; }

char32_t next_long_code_point(std::string_view text, size_t& position);

// Reads the code point at `position`, which must be inside `text`, and moves past it.
inline char32_t next_code_point(std::string_view text, size_t& position) {
  const auto lead = static_cast<uint8_t>(text[position]);
  if (lead < 0x80) {
    ++position;
    return lead;
  }
  if (lead >= 0xC2 && lead < 0xE0 && position + 1 < text.size() &&
      is_continuation_byte(text[position + 1])) {
    position += 2;
    return (lead & 0x1F) << 6 | (text[position - 1] & 0x3F);
  }
  return next_long_code_point(text, position);
}

// Reads the code point that ends at `position`, which must be above 0, and moves to its start.
char32_t previous_code_point(std::string_view text, size_t& position);

void append_long_code_point(std::string& text, char32_t code_point);

inline void append_code_point(std::string& text, char32_t code_point) {
  if (code_point < 0x80) return text.push_back(static_cast<char>(code_point));
  append_long_code_point(text, code_point);
}

// The number of bytes before the first that is not ASCII.
size_t ascii_prefix_length(std::string_view text);
inline bool is_ascii(std::string_view text) { return ascii_prefix_length(text) == text.size(); }

// The number of bytes before the first invalid one.
size_t valid_utf8_length(std::string_view text);
inline bool is_valid_utf8(std::string_view text) { return valid_utf8_length(text) == text.size(); }

size_t count_code_points(std::string_view text);

std::u32string to_utf32(std::string_view text);
std::string to_utf8(std::u32string_view text);

}  // namespace emend
