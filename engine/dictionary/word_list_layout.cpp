#include "dictionary/word_list_layout.h"

#include <algorithm>
#include <string>
#include <vector>

#include "support/lines.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

constexpr size_t kLinesThatShowTheLayout = 64;
constexpr size_t kMostHeaderLines = 4;
constexpr std::string_view kColumnSeparators = "\t;,";

// Also trims what editors and spreadsheets leave: no-break spaces and stray byte-order marks.
std::string_view trim_field(std::string_view field) {
  for (size_t before = field.size() + 1; field.size() < before;) {
    before = field.size();
    field = trim(field);
    for (const std::string_view blank : {"\u00A0", "\uFEFF", "\u200B", "\x1A"}) {
      if (field.starts_with(blank)) field.remove_prefix(blank.size());
      if (field.ends_with(blank)) field.remove_suffix(blank.size());
    }
  }
  if (field.size() > 1 && field.front() == '"' && field.back() == '"') {
    return trim(field.substr(1, field.size() - 2));
  }
  return field;
}

// Takes "1234", "0.25" and "1e-6", and thousands grouped as in "1,234" or "1 234 567".
std::optional<double> parse_count(std::string_view field) {
  if (field.empty() || !is_ascii_digit(field.front())) return std::nullopt;
  if (const auto plain = parse_number<double>(field)) return plain;
  std::string digits;
  size_t group = 0;
  bool is_grouped = false;
  for (size_t position = 0; position < field.size();) {
    const char32_t c = next_code_point(field, position);
    if (is_ascii_digit(c)) {
      digits += static_cast<char>(c);
      ++group;
    } else if (std::u32string_view(U",.' \u00A0\u202F").find(c) != std::u32string_view::npos &&
               (!is_grouped || group == 3)) {
      is_grouped = true;
      group = 0;
    } else {
      return std::nullopt;
    }
  }
  if (group == 3) return parse_number<double>(digits);
  std::string decimal(field);
  std::ranges::replace(decimal, ',', '.');
  return parse_number<double>(decimal);
}

ListColumns pair_columns(std::string_view first, std::string_view second) {
  first = trim_field(first);
  second = trim_field(second);
  if (const auto count = parse_count(second)) return {first, count};
  if (const auto count = parse_count(first); count && !second.empty()) return {second, count};
  return {first, std::nullopt, second};
}

// Like take_until, but a separator within quotes does not count.
std::string_view take_column(std::string_view& line, char separator) {
  const size_t quoted = line.starts_with('"') ? std::min(line.find('"', 1), line.size()) : 0;
  const std::string_view column = line.substr(0, line.find(separator, quoted));
  line.remove_prefix(std::min(column.size() + 1, line.size()));
  return column;
}

// Columns after the second are passed over.
ListColumns split_row(std::string_view line, char separator) {
  const std::string_view first = take_column(line, separator);
  return pair_columns(first, take_column(line, separator));
}

// Outside a table, a comma or a space may be part of a phrase.
ListColumns split_free_line(std::string_view line) {
  for (const char separator : kColumnSeparators) {
    if (!contains(line, separator)) continue;
    const ListColumns columns = split_row(line, separator);
    if (columns.unread.empty() || separator == '\t') return columns;
  }
  for (const size_t at : {line.rfind(' '), line.find(' ')}) {
    if (at == std::string_view::npos || line.ends_with('"')) continue;
    const ListColumns columns = pair_columns(line.substr(0, at), line.substr(at + 1));
    if (columns.count) return columns;
  }
  return {trim_field(line)};
}

// Empty unless the line holds more than a comment, a Markdown fence or empty columns.
std::string_view content_of_line(std::string_view line) {
  // C# is a word, so a comment starts the line or follows a space.
  for (size_t at = line.find('#'); at != std::string_view::npos; at = line.find('#', at + 1)) {
    if (at == 0 || is_ascii_space(line[at - 1])) line = line.substr(0, at);
  }
  line = trim(line);
  const bool is_empty = line.starts_with("//") || line.starts_with("```") ||
                        line.find_first_not_of(kColumnSeparators) == std::string_view::npos;
  return is_empty ? std::string_view() : line;
}

struct NumberedLine {
  size_t number;
  std::string_view content;
};

bool names_word_column(std::string_view line) {
  constexpr std::string_view kNames[] = {"word", "words", "term", "token"};
  const size_t end = line.find_first_of(kColumnSeparators);
  return end != std::string_view::npos &&
         std::ranges::count(kNames, to_ascii_lower(trim_field(line.substr(0, end)))) > 0;
}

char find_column_separator(const std::vector<NumberedLine>& lines) {
  for (const char separator : kColumnSeparators) {
    const size_t rows = std::ranges::count_if(lines, [&](const NumberedLine& line) {
      return contains(line.content, separator) && split_row(line.content, separator).count;
    });
    if (2 * rows >= lines.size()) return separator;
    if (names_word_column(lines[0].content) && contains(lines[0].content, separator))
      return separator;
  }
  return '\0';
}

// A header is Aspell's, a bare number of words, or titles and column names above rows with counts.
// A lone first word cannot be told from a header, so it stays a word.
size_t count_header_lines(const std::vector<NumberedLine>& lines, char separator) {
  const std::string_view first = lines[0].content;
  const bool is_total =
      parse_number<size_t>(first) && lines.size() > 1 && !parse_count(lines[1].content);
  if (is_total || first.starts_with(kAspellListHeader)) return lines[0].number;
  for (size_t index = 0; index < std::min(lines.size(), kMostHeaderLines + 1); ++index) {
    if (!split_list_line(lines[index].content, separator).count) continue;
    if (index == 0) return 0;
    const NumberedLine& above = lines[index - 1];
    const bool has_columns = separator != '\0' ? contains(above.content, separator)
                                               : index == 1 && contains(above.content, ' ');
    if (!has_columns) return 0;
    // Below the column names, a row without a count is a bad row.
    const bool is_named = index > 1 && names_word_column(lines[index - 2].content);
    return is_named ? lines[index - 2].number : above.number;
  }
  return names_word_column(first) ? lines[0].number : 0;
}

}  // namespace

ListLayout detect_list_layout(std::string_view text) {
  ListLayout layout;
  std::vector<NumberedLine> lines;
  for (size_t number = 1; !text.empty() && lines.size() < kLinesThatShowTheLayout; ++number) {
    const std::string_view content = content_of_line(take_line(text));
    if (!content.empty()) lines.push_back({number, content});
  }
  if (lines.empty()) return layout;
  layout.separator = find_column_separator(lines);
  layout.header_lines = count_header_lines(lines, layout.separator);
  return layout;
}

ListColumns split_list_line(std::string_view line, char separator) {
  line = content_of_line(line);
  return separator != '\0' && contains(line, separator) ? split_row(line, separator)
                                                        : split_free_line(line);
}

}  // namespace emend
