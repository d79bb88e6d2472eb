#include "cli/report/excerpt.h"

#include <unicode/uchar.h>

#include <algorithm>

#include "check/lines.h"
#include "cli/terminal.h"
#include "unicode/code_points.h"

namespace emend::cli {
namespace {

// In cells.
constexpr size_t kExcerptWidth = 100;
constexpr size_t kLeastContext = 20;
// In bytes: enough to fill the width in any script.
constexpr size_t kExcerptReach = 8 * kExcerptWidth;

constexpr char32_t kSoftHyphen = 0xAD;
constexpr char32_t kZeroWidthJoiner = 0x200D;
constexpr std::string_view kEllipsis = "…";

// As wcwidth(3) has it, but whatever the locale.
size_t cell_width(char32_t c) {
  if (c <= kSoftHyphen) return 1;
  const auto code_point = static_cast<UChar32>(c);
  const int syllable_part = u_getIntPropertyValue(code_point, UCHAR_HANGUL_SYLLABLE_TYPE);
  if ((U_GET_GC_MASK(code_point) & (U_GC_MN_MASK | U_GC_ME_MASK | U_GC_CF_MASK)) != 0 ||
      syllable_part == U_HST_VOWEL_JAMO || syllable_part == U_HST_TRAILING_JAMO) {
    return 0;
  }
  const int width = u_getIntPropertyValue(code_point, UCHAR_EAST_ASIAN_WIDTH);
  return width == U_EA_WIDE || width == U_EA_FULLWIDTH ? 2 : 1;
}

// Terminals disagree on the width of joined emoji and of soft hyphens, so those marks are left out.
std::string shown(std::string_view text) {
  std::string plain;
  for (size_t position = 0; position < text.size();) {
    const char32_t c = next_code_point(text, position);
    if (c == '\t') {
      plain += "    ";
    } else if (c != kSoftHyphen && c != kZeroWidthJoiner && c != '\r') {
      append_code_point(plain, c == '\n' ? ' ' : c);
    }
  }
  return printable(plain);
}

void keep_start(std::string& text, size_t width, bool is_cut) {
  size_t end = 0;
  for (size_t next = 0, used = 0; next < text.size(); end = next) {
    used += cell_width(next_code_point(text, next));
    if (used > width) break;
  }
  if (is_cut || end < text.size()) text.replace(end, std::string::npos, kEllipsis);
}

void keep_end(std::string& text, size_t width, bool is_cut) {
  size_t begin = text.size();
  for (size_t next = begin, used = 0; next > 0; begin = next) {
    used += cell_width(previous_code_point(text, next));
    if (used > width) break;
  }
  if (is_cut || begin > 0) text.replace(0, begin, kEllipsis);
}

}  // namespace

size_t display_width(std::string_view text) {
  size_t width = 0;
  for (size_t position = 0; position < text.size();) {
    width += cell_width(next_code_point(text, position));
  }
  return width;
}

Excerpt make_excerpt(std::string_view source, ByteRange range) {
  const size_t first = range.begin - std::min(range.begin, kExcerptReach);
  std::string_view before = text_of(source, {first, range.begin});
  const size_t line_begin = line_around(before, before.size()).begin;
  before = document::trim_start(before.substr(line_begin));
  const std::string_view rest = source.substr(range.end, kExcerptReach);
  std::string_view after = rest.substr(0, find_line_end(rest, 0));
  const bool goes_on = after.size() == kExcerptReach;
  while (!after.empty() && is_ascii_space(after.back())) after.remove_suffix(1);

  Excerpt excerpt{shown(before), shown(text_of(source, range)), shown(after)};
  keep_start(excerpt.word, kExcerptWidth, false);
  const size_t room = std::max(kExcerptWidth - std::min(display_width(excerpt.word), kExcerptWidth),
                               2 * kLeastContext);
  keep_end(excerpt.before, room - std::min(display_width(excerpt.after), room / 2),
           first > 0 && line_begin == 0);
  keep_start(excerpt.after, room - display_width(excerpt.before), goes_on);
  return excerpt;
}

}  // namespace emend::cli
