#pragma once

// The sections of NumPy's and Google's documentation strings that list names and types.

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace emend::document {

class DocstringSections {
 public:
  // Takes each line that has text in turn, trimmed, and with the line after it. Returns how many of
  // its first bytes are names and types.
  size_t length_of_names(std::string_view line, size_t indent, std::string_view next);

  bool is_open() const { return style_ != Style::kNone; }
  static bool is_google_header(std::string_view line);

 private:
  enum class Style : uint8_t { kNone, kNumPy, kNumPyLinks, kGoogle };

  Style style_ = Style::kNone;
  size_t header_indent_ = 0;  // In NumPy's style.
  size_t entry_indent_ = 0;   // In Google's style; 0 before the first entry.
};

}  // namespace emend::document
