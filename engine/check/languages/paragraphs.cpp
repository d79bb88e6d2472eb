#include "check/languages/paragraphs.h"

#include <algorithm>

#include "support/lines.h"
#include "support/strings.h"
#include "unicode/casing.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

// Whether the line that ends at `end` is blank or ends a sentence.
bool closes_paragraph(std::string_view text, size_t begin, size_t end) {
  // Between CR and LF there is no line.
  if (text[end] == '\n' && end > begin && text[end - 1] == '\r') --end;
  while (end > begin && (text[end - 1] == ' ' || text[end - 1] == '\t')) --end;
  if (end == begin || is_line_end(text[end - 1])) return true;
  constexpr std::u32string_view kClosers = U"\"')”“»«’";
  constexpr std::u32string_view kStops = U".!?…।。";
  char32_t last = previous_code_point(text, end);
  if (kClosers.find(last) != std::u32string_view::npos && end > begin) {
    last = previous_code_point(text, end);
  }
  return kStops.find(last) != std::u32string_view::npos;
}

// Whether the chunk at `start` begins a sentence or a quotation, or follows the end of one.
bool starts_new_sentence(std::string_view text, size_t previous_end, size_t start) {
  constexpr std::u32string_view kOpeners = U"\"(“„«";
  constexpr std::u32string_view kEnders = U".!?:\")”“»";
  const bool is_new_line = find_line_end(text.substr(0, start), previous_end) < start;
  char32_t last = previous_code_point(text, previous_end);
  if (last == ',' && previous_end > 0) last = previous_code_point(text, previous_end);
  const char32_t first = next_code_point(text, start);
  return kEnders.find(last) != std::u32string_view::npos ||
         kOpeners.find(first) != std::u32string_view::npos || (is_new_line && is_capital(first));
}

}  // namespace

ByteRange paragraph_around(const Prose& prose, ByteRange bounds, size_t offset) {
  const ByteRange block = prose.block_at(offset).range;
  bounds = {std::max(bounds.begin, block.begin), std::min(bounds.end, block.end)};
  const std::string_view text = prose.text().substr(0, bounds.end);
  size_t begin = offset;
  while (begin > bounds.begin &&
         !(is_line_end(text[begin - 1]) && closes_paragraph(text, block.begin, begin - 1))) {
    --begin;
  }
  size_t end = find_line_end(text, offset);
  while (end < text.size() && !closes_paragraph(text, block.begin, end)) {
    end = find_line_end(text, end + 1);
  }
  return {begin, end};
}

std::vector<ByteRange> sentences_of(std::string_view text, ByteRange paragraph) {
  std::vector<ByteRange> sentences{paragraph};
  for (size_t at = paragraph.begin; at < paragraph.end;) {
    const size_t previous_end = at;
    while (at < paragraph.end && is_ascii_space(text[at])) ++at;
    if (at < paragraph.end && previous_end > paragraph.begin &&
        starts_new_sentence(text, previous_end, at)) {
      sentences.back().end = at;
      sentences.push_back({at, paragraph.end});
    }
    while (at < paragraph.end && !is_ascii_space(text[at])) ++at;
  }
  return sentences;
}

}  // namespace emend
