#include "document/code/docstring_sections.h"

#include "document/scanner.h"

namespace emend::document {
namespace {

bool titles_list_of_names(std::string_view title) {
  constexpr size_t kLongestTitle = 20;
  if (title.size() > kLongestTitle || !is_ascii_upper(byte_at(title, 0))) return false;
  if (const size_t space = title.find(' '); space != kNowhere) {
    if (!is_listed(title.substr(0, space), "Other Keyword Named Optional Required Class Instance"))
      return false;
    title.remove_prefix(space + 1);
  }
  return is_listed(to_ascii_lower(title),
                   "parameters params args arguments kwargs attributes variables returns return "
                   "yields receives raises warns");
}

// The end of `a`, `a.b` or `a, *b`.
size_t skip_listed_names(std::string_view line) {
  size_t end = 0;
  do {
    end = skip_while(line, skip_blanks(line, end),
                     [](char byte) { return is_name_byte(byte) || contains(".,*\\`~", byte); });
  } while (byte_at(line, end - 1) == ',' && byte_at(line, end) == ' ');
  return end;
}

// `name : type`, a name or a type alone, or a type such as `list of str`.
bool is_numpy_entry(std::string_view line) {
  const size_t end = skip_blanks(line, skip_listed_names(line));
  constexpr std::ptrdiff_t kMostSpacesInType = 2;
  return byte_at(line, end) == ':' || end == line.size() ||
         (!is_ascii_upper(line[0]) && !line.ends_with('.') &&
          std::ranges::count(line, ' ') <= kMostSpacesInType);
}

// The length of `name:` or `name (type):`, or 0.
size_t google_entry_length(std::string_view line) {
  size_t end = skip_blanks(line, skip_listed_names(line));
  if (byte_at(line, end) == '(' || byte_at(line, end) == '[') end = skip_brackets(line, end);
  return byte_at(line, end) == ':' && (end + 1 == line.size() || is_blank(line[end + 1])) ? end + 1
                                                                                          : 0;
}

}  // namespace

bool DocstringSections::is_google_header(std::string_view line) {
  return line.ends_with(':') && titles_list_of_names(line.substr(0, line.size() - 1));
}

size_t DocstringSections::length_of_names(std::string_view line, size_t indent,
                                          std::string_view next) {
  if (has_at(next, skip_blanks(next, 0), "---")) {
    style_ = titles_list_of_names(line) ? Style::kNumPy : Style::kNone;
    if (line == "See Also" || line == "Methods") style_ = Style::kNumPyLinks;
    header_indent_ = indent;
    return 0;
  }
  if (line.back() == ':' && is_google_header(line)) {
    style_ = Style::kGoogle;
    entry_indent_ = 0;
    return 0;
  }
  if (style_ == Style::kNone) return 0;
  if (style_ == Style::kGoogle) {
    if (entry_indent_ == 0) entry_indent_ = indent;
    if (indent < entry_indent_) style_ = Style::kNone;
    return indent == entry_indent_ ? google_entry_length(line) : 0;
  }
  if (indent != header_indent_) return 0;
  if (style_ == Style::kNumPyLinks) {
    const size_t end = skip_blanks(line, skip_listed_names(line));
    return end == line.size() || line[end] == ':' ? end : 0;
  }
  // Some write the description where the type belongs, as in `name: What it is for.`
  if (line.ends_with('.') && !line.ends_with("..")) return google_entry_length(line);
  return is_numpy_entry(line) ? line.size() : 0;
}

}  // namespace emend::document
