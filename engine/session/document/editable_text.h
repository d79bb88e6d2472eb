#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "document/prose.h"

namespace emend {

enum class ColumnUnit { kBytes, kCodePoints, kUtf16 };

// Both from 0.
struct TextPosition {
  size_t line = 0;
  size_t column = 0;
  bool operator==(const TextPosition&) const = default;
};

// Text with an index of its lines, which end with LF, CRLF or CR. It is one string, because the
// readers of formats need that, and moving half a megabyte takes some microseconds.
class EditableText {
 public:
  explicit EditableText(ColumnUnit unit) : unit_(unit) {}

  const std::string& bytes() const { return bytes_; }
  void replace(ByteRange range, std::string_view text);

  size_t line_of(size_t offset) const;
  size_t line_begin(size_t line) const { return line_begins_[line]; }

  // Past the end of a line or of the text means that end; inside a character, its start.
  size_t offset_of(TextPosition position) const;
  TextPosition position_of(size_t offset) const { return position_of(offset, 0, {}); }
  // Counts on from a known place if that is earlier on the same line, so that a walk along a long
  // line stays linear.
  TextPosition position_of(size_t offset, size_t known_offset, TextPosition known) const;

 private:
  size_t line_end(size_t line) const;
  // Moves `offset` over whole characters, not past `end` or by more than `most_units`. Returns the
  // units passed.
  size_t advance(size_t& offset, size_t end, size_t most_units) const;

  ColumnUnit unit_;
  std::string bytes_;
  std::vector<size_t> line_begins_{0};
};

}  // namespace emend
