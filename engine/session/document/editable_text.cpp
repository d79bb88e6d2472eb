#include "session/document/editable_text.h"

#include <algorithm>
#include <cstdint>

#include "document/bytes.h"
#include "unicode/code_points.h"

namespace emend {

void EditableText::replace(ByteRange range, std::string_view text) {
  // Whether a line begins at an offset depends on the bytes at both sides of it.
  const size_t lowest = std::max<size_t>(range.begin, 1);
  const size_t first = std::ranges::lower_bound(line_begins_, lowest) - line_begins_.begin();
  const size_t last = std::ranges::upper_bound(line_begins_, range.end) - line_begins_.begin();
  bytes_.replace(range.begin, range.end - range.begin, text);

  const size_t end = range.begin + text.size();
  const std::string_view changed = std::string_view(bytes_).substr(0, end);
  std::vector<size_t> begins;
  for (size_t at = lowest - 1; (at = find_line_end(changed, at)) < end; ++at) {
    if (bytes_[at] == '\n' || bytes_[at + 1] != '\n') begins.push_back(at + 1);
  }
  for (size_t line = last; line < line_begins_.size(); ++line)
    line_begins_[line] += end - range.end;
  const auto gap = line_begins_.erase(line_begins_.begin() + first, line_begins_.begin() + last);
  line_begins_.insert(gap, begins.begin(), begins.end());
}

size_t EditableText::line_of(size_t offset) const {
  return std::ranges::upper_bound(line_begins_, offset) - line_begins_.begin() - 1;
}

size_t EditableText::offset_of(TextPosition position) const {
  if (position.line >= line_begins_.size()) return bytes_.size();
  size_t offset = line_begins_[position.line];
  advance(offset, line_end(position.line), position.column);
  return offset;
}

TextPosition EditableText::position_of(size_t offset, size_t known_offset,
                                       TextPosition known) const {
  const size_t line = line_of(offset);
  if (line != known.line || offset < known_offset) {
    known_offset = line_begins_[line];
    known.column = 0;
  }
  return {line, known.column + advance(known_offset, std::min(offset, line_end(line)), SIZE_MAX)};
}

size_t EditableText::line_end(size_t line) const {
  if (line + 1 == line_begins_.size()) return bytes_.size();
  const size_t end = line_begins_[line + 1] - 1;
  return end > line_begins_[line] && bytes_[end - 1] == '\r' ? end - 1 : end;
}

size_t EditableText::advance(size_t& offset, size_t end, size_t most_units) const {
  if (offset >= end) return 0;
  size_t units = ascii_prefix_length({bytes_.data() + offset, std::min(end - offset, most_units)});
  for (offset += units; offset < end;) {
    size_t next = offset;
    const bool is_pair = next_code_point(bytes_, next) > 0xFFFF && unit_ == ColumnUnit::kUtf16;
    const size_t width = unit_ == ColumnUnit::kBytes ? next - offset : is_pair ? 2 : 1;
    if (next > end || width > most_units - units) break;
    units += width;
    offset = next;
  }
  return units;
}

}  // namespace emend
