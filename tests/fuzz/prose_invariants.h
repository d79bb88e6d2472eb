#pragma once

// What must hold of any format's result on any text. Shared by the tests and the fuzzer.

#include <string>
#include <string_view>
#include <vector>

#include "document/bytes.h"
#include "document/format.h"
#include "support/strings.h"

namespace emend::test {

// A byte of text that is no space, with all that its reader says about it.
struct TracedByte {
  char byte;
  ByteRange source;
  SpanKind kind;
  SpanTraits traits;
  std::string language;
  Pin pin;
  BlockKind block;
  // Whether prose runs on from the byte before, with no new block, blank line or word between.
  bool continues;
  bool operator==(const TracedByte&) const = default;
};

inline bool has_blank_line(std::string_view spaces) {
  const size_t second_line = document::LineCursor(spaces).next_begin();
  return find_line_end(spaces, second_line) < spaces.size();
}

inline void trace_bytes(const Prose& prose, size_t shift, std::vector<TracedByte>& traced) {
  size_t previous = std::string_view::npos;
  for (const Span& run : prose.spans()) {
    for (size_t at = run.range.begin; at < run.range.end; ++at) {
      if (is_ascii_space(prose.text()[at])) continue;
      const ByteRange source = prose.source_range({at, at + 1});
      const Block block = prose.block_at(at);
      const bool continues = run.kind == SpanKind::kProse && previous < at &&
                             previous >= block.range.begin &&
                             !prose.hides_word_in({previous, at}) &&
                             !has_blank_line(prose.text().substr(previous, at - previous));
      traced.push_back({prose.text()[at],
                        {source.begin + shift, source.end + shift},
                        run.kind,
                        run.traits,
                        std::string(run.language),
                        prose.pin_of(source),
                        block.kind,
                        continues});
      previous = at;
    }
  }
}

inline std::vector<RestartPoint> restart_points(const Format& format, std::string_view text) {
  std::vector<RestartPoint> points{{0, initial_state(format, text)}};
  while (points.back().offset < text.size()) {
    points.push_back(next_restart_point(format, text, points.back()));
    if (points.back().offset <= points.rbegin()[1].offset) return {};
  }
  return points;
}

// Empty if all is well.
inline std::string_view broken_invariant(const Format& format, std::string_view text) {
  const Prose prose = extract_prose(format, text);
  size_t previous = 0;
  for (const Span& run : prose.spans()) {
    if (run.range.begin < previous || run.range.end < run.range.begin) return "runs overlap";
    previous = run.range.end;
  }
  if (previous > prose.text().size()) return "a run is outside the text";
  std::vector<TracedByte> whole;
  trace_bytes(prose, 0, whole);
  previous = 0;
  for (const TracedByte& traced : whole) {
    const auto [begin, end] = traced.source;
    if (begin >= end || end > prose.source().size()) return "a byte is outside the source";
    if (begin < previous) return "the text is out of order";
    if (end == begin + 1 && prose.source()[begin] != traced.byte) return "a byte maps to another";
    previous = begin;
  }
  const std::vector<RestartPoint> points = restart_points(format, text);
  if (points.empty()) return "restart points do not advance";
  if (points.size() <= 2) return {};
  std::vector<TracedByte> pieces;
  for (size_t index = 0; index + 1 < points.size(); ++index) {
    const auto& [from, state] = points[index];
    if (from > 0 && (!is_line_end(text[from - 1]) || text.substr(from - 1, 2) == "\r\n"))
      return "a restart point is within a line";
    trace_bytes(extract_piece(format, text.substr(from, points[index + 1].offset - from), state),
                from, pieces);
  }
  return pieces == whole ? "" : "the pieces differ from the whole";
}

}  // namespace emend::test
