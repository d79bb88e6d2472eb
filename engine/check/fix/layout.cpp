#include "check/fix/layout.h"

#include "check/lines.h"
#include "support/error.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

// In bytes. Tables and titles are laid out by hand, and are far smaller.
constexpr size_t kLayoutReach = 8 << 10;

bool is_underline(std::string_view line) {
  return !line.empty() && document::is_punctuation(line[0]) &&
         line.find_first_not_of(line[0]) == std::string_view::npos;
}

bool is_table_border(std::string_view line) {
  if (line.starts_with("+-") || line.starts_with("+=")) return line.ends_with('+');
  return contains(line, "= ") && line.find_first_not_of("= ") == std::string_view::npos;
}

// A border with a blank line below it closes its table.
bool ends_inside_table(std::string_view text) {
  bool is_inside = false;
  bool follows_border = false;
  for (document::LineCursor lines(text); !lines.done(); lines.next()) {
    if (follows_border) is_inside = lines.next_begin() == text.size() || !lines.is_empty();
    follows_border = is_table_border(trim(lines.line()));
  }
  return is_inside;
}

}  // namespace

void require_same_rst_layout(std::string_view source, const Replacement& edit) {
  const size_t old_width = count_code_points(text_of(source, edit.range));
  const size_t new_width = count_code_points(edit.text);
  if (new_width == old_width) return;

  const std::string_view before = text_of(
      source, {edit.range.begin - std::min(edit.range.begin, kLayoutReach), edit.range.end});
  document::LineCursor after(source.substr(edit.range.end, kLayoutReach));
  std::string_view rest = after.line();
  while (!rest.empty() && is_ascii_space(rest.back())) rest.remove_suffix(1);
  if ((contains(rest, "  ") || rest.ends_with('|')) && ends_inside_table(before)) {
    throw Error(ErrorCode::kUnsupported, "the columns of its table would be out of line");
  }

  const size_t title_width =
      count_code_points(trim(text_of(before, line_around(before, before.size())))) +
      count_code_points(rest);
  after.next();
  const std::string_view below = trim(after.line());
  if (is_underline(below) && title_width <= below.size() &&
      title_width + new_width > below.size() + old_width) {
    throw Error(ErrorCode::kUnsupported, "its title would be longer than the underline");
  }
}

}  // namespace emend
