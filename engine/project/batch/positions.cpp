#include "project/batch/positions.h"

#include "unicode/code_points.h"

namespace emend {
namespace {

// Moves the line and column of `position` from `begin` to `end` of the text.
void advance_position(Position& position, std::string_view text, size_t begin, size_t end) {
  const std::string_view passed = text.substr(0, end);
  size_t line_start = begin;
  for (const char line_end : {'\n', '\r'}) {
    for (size_t at = passed.find(line_end, begin); at != std::string_view::npos;
         at = passed.find(line_end, at + 1)) {
      if (line_end == '\r' && text.substr(at).starts_with("\r\n")) continue;
      ++position.line;
      position.column = 1;
      line_start = std::max(line_start, at + 1);
    }
  }
  position.column += count_code_points(passed.substr(line_start));
}

}  // namespace

void locate_findings(CheckedText& text) {
  const DecodedText& decoded = text.decoded();
  Position position{.line = text.file->is_name ? 0U : 1U};
  size_t reached = 0;
  const auto move_to = [&](ByteRange range) {
    advance_position(position, decoded.text(), reached, range.begin);
    reached = range.begin;
    position.offset = decoded.stored_offset(range.begin);
    position.length = decoded.stored_offset(range.end) - position.offset;
    return position;
  };
  text.positions.reserve(text.findings.size());
  for (const Finding& finding : text.findings) text.positions.push_back(move_to(finding.range));
  if (!text.is_last_block) text.extent = move_to({decoded.text().size(), decoded.text().size()});
}

Position shifted(const Position& within, const Position& start) {
  return {start.line + within.line - 1,
          within.line == 1 ? start.column + within.column - 1 : within.column,
          start.offset + within.offset, within.length};
}

}  // namespace emend
