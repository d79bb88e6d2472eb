#include "unicode/binary.h"

#include <algorithm>
#include <bitset>
#include <cstdint>

#include "support/strings.h"

namespace emend {
namespace {

// Text may hold a bell, a backspace, an escape and the end-of-file mark of DOS.
constexpr bool is_foreign_to_text(char32_t c) {
  return c < ' ' && (c < '\a' || c > '\r') && c != 0x1A && c != 0x1B;
}

size_t count_foreign_bytes(std::string_view bytes) {
  // Blocks of a fixed size, which compilers turn into vector code.
  constexpr size_t kBlock = 64;
  size_t count = 0;
  for (; bytes.size() >= kBlock; bytes.remove_prefix(kBlock)) {
    uint8_t in_block = 0;
    for (size_t index = 0; index < kBlock; ++index) {
      const auto byte = static_cast<uint8_t>(bytes[index]);
      in_block += (byte < '\a') | ((static_cast<uint8_t>(byte - 0x0E) < 0x12) &
                                   (static_cast<uint8_t>(byte - 0x1A) > 1));
    }
    count += in_block;
  }
  return count + std::ranges::count_if(bytes, [](char byte) {
           return is_foreign_to_text(static_cast<uint8_t>(byte));
         });
}

struct WideEncoding {
  std::string_view name;
  size_t unit_size;
  bool is_big_endian;
};

constexpr WideEncoding kWideEncodings[] = {
    {"UTF-32LE", 4, false}, {"UTF-32BE", 4, true}, {"UTF-16LE", 2, false}, {"UTF-16BE", 2, true}};

// How much the bytes look like text in this encoding; 0 if they cannot be. Alphabets lie below
// U+2000, where 8-bit text read two bytes at a time hardly ever lands. East Asian text shows itself
// by its spaces and line ends.
size_t wide_text_score(std::string_view bytes, const WideEncoding& encoding) {
  const size_t units = bytes.size() / encoding.unit_size;
  size_t alphabetic = 0;
  size_t east_asian = 0;
  size_t spaces = 0;
  for (size_t index = 0; index < units; ++index) {
    char32_t unit = 0;
    for (size_t byte = 0; byte < encoding.unit_size; ++byte) {
      const size_t position = encoding.is_big_endian ? byte : encoding.unit_size - 1 - byte;
      unit = unit << 8 | static_cast<uint8_t>(bytes[index * encoding.unit_size + position]);
    }
    if (is_foreign_to_text(unit) || unit > 0x10FFFF || unit == 0xFFFE || unit == 0xFFFF) return 0;
    alphabetic += unit < 0x2000;
    east_asian += (unit >= 0x3000 && unit < 0xD7A4) || (unit >= 0xFF00 && unit < 0xFFF0);
    spaces += is_ascii_space(unit);
  }
  const bool is_text =
      alphabetic * 3 >= units * 2 ||
      ((alphabetic + east_asian) * 10 >= units * 9 && spaces > 1 && spaces * 100 >= units);
  return is_text ? alphabetic + spaces * 4 : 0;
}

// Formats whose first kilobytes may well hold no NUL.
bool has_binary_signature(std::string_view start) {
  constexpr std::string_view kSignatures[] = {"%PDF-",        "\x89PNG",    "GIF87a",   "GIF89a",
                                              "\xFF\xD8\xFF", "PK\x03\x04", "\x1F\x8B", "\177ELF",
                                              "!<arch>\n",    "%!PS"};
  return std::ranges::any_of(
      kSignatures, [&](std::string_view signature) { return start.starts_with(signature); });
}

}  // namespace

std::string_view unmarked_wide_encoding(std::string_view start) {
  start = start.substr(0, kSniffedBytes);
  if (start.size() < 4 || count_foreign_bytes(start.substr(0, kSniffedBytes / 8)) == 0) return {};
  std::string_view best;
  size_t best_score = 0;
  for (const WideEncoding& encoding : kWideEncodings) {
    if (const size_t score = wide_text_score(start, encoding); score > best_score) {
      best = encoding.name;
      best_score = score;
    }
  }
  return best;
}

// The high byte of a unit names a block of characters, and so takes fewer values than the low one.
bool is_big_endian(std::string_view start, size_t unit_size) {
  start = start.substr(0, kSniffedBytes);
  const size_t as_big = wide_text_score(start, {"", unit_size, true});
  const size_t as_little = wide_text_score(start, {"", unit_size, false});
  if (as_big != as_little) return as_big > as_little;
  std::bitset<256> firsts;
  std::bitset<256> lasts;
  for (size_t at = 0; at + unit_size <= start.size(); at += unit_size) {
    firsts.set(static_cast<uint8_t>(start[at]));
    lasts.set(static_cast<uint8_t>(start[at + unit_size - 1]));
  }
  return firsts.count() < lasts.count();
}

std::string binary_reason(std::string_view start) {
  start = start.substr(0, kSniffedBytes);
  if (has_binary_signature(start)) return "it starts as a picture, an archive or a program does";
  const size_t nul = start.find('\0');
  const std::string cause = nul == std::string_view::npos
                                ? "it holds many control bytes"
                                : "it holds a NUL at byte " + std::to_string(nul);
  return cause + "; if it is text, name its encoding with --encoding";
}

bool is_binary(std::string_view start) {
  start = start.substr(0, kSniffedBytes);
  if (has_binary_signature(start)) return true;
  const size_t foreign = count_foreign_bytes(start);
  if (foreign == 0) return false;
  if (start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF") ||
      start.starts_with({"\0\0\xFE\xFF", 4}))
    return false;
  constexpr size_t kBytesPerStrayControl = 16;
  return (contains(start, '\0') || foreign * kBytesPerStrayControl > start.size()) &&
         unmarked_wide_encoding(start).empty();
}

}  // namespace emend
