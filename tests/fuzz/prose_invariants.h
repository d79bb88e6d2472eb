#pragma once

// What must hold of any format's result on any text. Shared by the tests and the fuzzer.

#include <string_view>
#include <tuple>
#include <vector>

#include "document/format.h"
#include "support/strings.h"

namespace emend::test {

// A byte of text that is no space, with where it came from, its kind and its language.
using TracedByte = std::tuple<char, size_t, size_t, SpanKind, std::string>;

inline void trace_bytes(const Prose& prose, size_t shift, std::vector<TracedByte>& traced) {
  for (const Span& run : prose.spans()) {
    for (size_t at = run.range.begin; at < run.range.end; ++at) {
      const ByteRange source = prose.source_range({at, at + 1});
      if (is_ascii_space(prose.text()[at])) continue;
      traced.emplace_back(prose.text()[at], source.begin + shift, source.end + shift, run.kind,
                          run.language);
    }
  }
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
  for (const auto& [byte, begin, end, kind, language] : whole) {
    if (begin >= end || end > prose.source().size()) return "a byte is outside the source";
    if (begin < previous) return "the text is out of order";
    if (end == begin + 1 && prose.source()[begin] != byte) return "a byte maps to another";
    previous = begin;
  }
  std::vector<TracedByte> pieces;
  for (size_t from = 0; from < text.size();) {
    const size_t to = next_restart_point(format, text, from);
    if (to <= from) return "restart points do not advance";
    if (from == 0 && to == text.size()) return {};
    trace_bytes(extract_prose(format, text.substr(from, to - from)), from, pieces);
    from = to;
  }
  return pieces == whole ? "" : "the pieces differ from the whole";
}

}  // namespace emend::test
