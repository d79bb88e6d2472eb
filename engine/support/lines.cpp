#include "support/lines.h"

#include <algorithm>
#include <bit>
#include <cstdint>

#include "support/bytes.h"
#include "support/strings.h"

namespace emend {

// Eight bytes at a time. Two memchr calls would be quadratic on a file with only one kind of line
// end.
size_t find_line_end(std::string_view text, size_t at) {
  for (; at + sizeof(uint64_t) <= text.size(); at += sizeof(uint64_t)) {
    const auto bytes = load_unaligned<uint64_t>(text.data() + at);
    const uint64_t hits = mark_equal_bytes(bytes, '\n') | mark_equal_bytes(bytes, '\r');
    if (hits != 0) return at + static_cast<size_t>(std::countr_zero(hits)) / 8;
  }
  while (at < text.size() && !is_line_end(text[at])) ++at;
  return std::min(at, text.size());
}

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, find_line_end(text, 0));
  text.remove_prefix(line.size());
  if (text.starts_with('\r')) text.remove_prefix(1);
  if (text.starts_with('\n')) text.remove_prefix(1);
  return line;
}

std::string_view take_line_up_to_feed(std::string_view& text) {
  std::string_view line = take_until(text, '\n');
  if (line.ends_with('\r')) line.remove_suffix(1);
  return line;
}

std::string_view line_end_of(std::string_view text) {
  const size_t feed = text.find('\n');
  if (feed == std::string_view::npos) return contains(text, '\r') ? "\r" : "\n";
  return text.substr(0, feed).ends_with('\r') ? "\r\n" : "\n";
}

}  // namespace emend
