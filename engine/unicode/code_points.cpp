#include "unicode/code_points.h"

#include <unicode/utf8.h>

#include <algorithm>
#include <bit>

#include "support/bytes.h"

namespace emend {

char32_t next_long_code_point(std::string_view text, size_t& position) {
  const auto* bytes = reinterpret_cast<const uint8_t*>(text.data() + position);
  const auto available = static_cast<int32_t>(std::min<size_t>(text.size() - position, 4));
  int32_t length = 0;
  UChar32 code_point = 0;
  U8_NEXT(bytes, length, available, code_point);
  position += code_point < 0 ? 1 : length;
  return code_point < 0 ? kReplacementCharacter : code_point;
}

char32_t previous_code_point(std::string_view text, size_t& position) {
  size_t start = position - 1;
  while (start > 0 && position - start < 4 && is_continuation_byte(text[start])) --start;
  size_t end = start;
  const char32_t code_point = next_code_point(text.substr(0, position), end);
  if (end != position) {
    --position;
    return kReplacementCharacter;
  }
  position = start;
  return code_point;
}

void append_long_code_point(std::string& text, char32_t code_point) {
  if (code_point > 0x10FFFF || U_IS_SURROGATE(code_point)) code_point = kReplacementCharacter;
  char bytes[4];
  size_t length = 0;
  U8_APPEND_UNSAFE(bytes, length, code_point);
  text.append(bytes, length);
}

size_t ascii_prefix_length(std::string_view text) {
  constexpr uint64_t kHighBits = 0x8080808080808080;
  const auto word_at = [&](size_t at) { return load_unaligned<uint64_t>(text.data() + at); };
  size_t at = 0;
  for (; at + 32 <= text.size(); at += 32) {
    if ((word_at(at) | word_at(at + 8) | word_at(at + 16) | word_at(at + 24)) & kHighBits) break;
  }
  for (; at + 8 <= text.size(); at += 8) {
    if (const uint64_t high = word_at(at) & kHighBits) return at + std::countr_zero(high) / 8;
  }
  while (at < text.size() && static_cast<uint8_t>(text[at]) < 0x80) ++at;
  return at;
}

size_t valid_utf8_length(std::string_view text) {
  size_t position = 0;
  while (position < text.size()) {
    const size_t start = position;
    if (static_cast<uint8_t>(text[start]) < 0x80) {
      position += ascii_prefix_length(text.substr(start));
      continue;
    }
    next_code_point(text, position);
    if (position == start + 1) return start;
  }
  return position;
}

size_t count_code_points(std::string_view text) {
  size_t count = 0;
  for (size_t position = 0; position < text.size();) {
    if (static_cast<uint8_t>(text[position]) < 0x80) {
      const size_t plain = ascii_prefix_length(text.substr(position));
      count += plain;
      position += plain;
    } else {
      next_code_point(text, position);
      ++count;
    }
  }
  return count;
}

std::u32string to_utf32(std::string_view text) {
  std::u32string result(text.size(), U'\0');
  size_t length = 0;
  for (size_t at = 0; at < text.size();) result[length++] = next_code_point(text, at);
  result.resize(length);
  return result;
}

std::string to_utf8(std::u32string_view text) {
  std::string result;
  for (const char32_t code_point : text) append_code_point(result, code_point);
  return result;
}

}  // namespace emend
