#include "dictionary/word_list_layout.h"

#include <algorithm>
#include <string>
#include <vector>

#include "dictionary/list_fields.h"
#include "support/lines.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

constexpr size_t kLinesThatShowTheLayout = 64;
constexpr size_t kMostHeaderLines = 4;
constexpr size_t kFewestRowsBelowTitle = 3;
constexpr std::string_view kWordColumnNames = "word,words,term,token";
constexpr std::string_view kCountColumnNames =
    "count counts frequency freq n occurrences weight score total number probability uses anzahl "
    "häufigkeit fréquence nombre frecuencia frequenza aantal počet liczba";
constexpr std::string_view kMissingValues =
    "n/a,na,n.a.,#n/a,nan,null,none,nil,unknown,tbd,-,--,–,—,?";

ListColumns pair_columns(std::string_view first, std::string_view second) {
  first = trim_field(first);
  second = trim_field(second);
  if (const auto count = parse_count(second)) return {first, count, {}, second};
  if (const auto count = parse_count(first); count && !second.empty()) {
    return {second, count, {}, first};
  }
  return {first, std::nullopt, second};
}

// Columns after the second are passed over.
ListColumns split_row(std::string_view line, char separator) {
  const std::string_view first = take_column(line, {&separator, 1});
  return pair_columns(first, take_column(line, {&separator, 1}));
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

struct NumberedLine {
  size_t number;
  std::string_view content;
};

bool names_word_column(std::string_view line) {
  const size_t end = line.find_first_of(kColumnSeparators);
  return end != std::string_view::npos && is_one_of(line.substr(0, end), kWordColumnNames);
}

bool names_columns(std::string_view line) {
  return names_word_column(line) ||
         std::ranges::any_of(split_fields(line, kColumnSeparators), [](std::string_view field) {
           return mentions_any(field, kCountColumnNames);
         });
}

// A row whose count is missing or mistyped, as opposed to the names of the columns.
bool is_faulty_row(std::string_view line, char separator) {
  const std::string_view count = split_list_line(line, separator).unread;
  return !names_columns(line) &&
         (is_one_of(count, kMissingValues) || std::ranges::any_of(count, is_ascii_digit));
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

// Above the first row with a count, which is `lines[first_row]`, may stand titles and then the
// names of the columns.
void find_table_header(const std::vector<NumberedLine>& lines, size_t first_row,
                       ListLayout& layout) {
  for (size_t index = first_row; index-- > 0;) {
    if (!names_columns(lines[index].content)) continue;
    // Below the names, a row without a count is a bad row.
    if (lines[index].content.find_first_of(" \t;,") == std::string_view::npos) break;
    layout.header_lines = lines[index].number;
    return;
  }
  const NumberedLine& above = lines[first_row - 1];
  if (is_faulty_row(above.content, layout.separator)) return;
  const bool has_columns = !split_list_line(above.content, layout.separator).unread.empty();
  const bool all_have_counts =
      lines.size() - first_row >= kFewestRowsBelowTitle &&
      std::all_of(lines.begin() + first_row, lines.end(), [&](const NumberedLine& line) {
        return split_list_line(line.content, layout.separator).count.has_value();
      });
  if (!has_columns && !all_have_counts) return;
  layout.doubtful_line = above.number;
  if (has_columns || contains(lines[0].content, ' ')) layout.header_lines = above.number;
}

// In a list without counts, a title is a phrase that a colon or a blank line sets off from single
// words.
void find_title(const std::vector<NumberedLine>& lines, ListLayout& layout) {
  const auto is_phrase = [](const NumberedLine& line) { return contains(line.content, ' '); };
  for (size_t index = 0; index < std::min(lines.size() - 1, kMostHeaderLines); ++index) {
    const NumberedLine& line = lines[index];
    if (!is_phrase(line) && !line.content.ends_with(':')) return;
    if (split_run_of_words(line.content, false).size() > 1) return;
    if (!line.content.ends_with(':') && lines[index + 1].number == line.number + 1) continue;
    if (std::any_of(lines.begin() + index + 1, lines.end(), is_phrase)) return;
    layout.doubtful_line = layout.header_lines = line.number;
    return;
  }
}

// A header is Aspell's, a bare number of words, or titles and column names.
void find_header(const std::vector<NumberedLine>& lines, ListLayout& layout) {
  const std::string_view first = lines[0].content;
  const bool is_total =
      parse_number<size_t>(first) && lines.size() > 1 && !parse_count(lines[1].content);
  if (is_total || first.starts_with(kAspellListHeader)) {
    layout.header_lines = lines[0].number;
    return;
  }
  const size_t reach = std::min(lines.size(), kMostHeaderLines + 1);
  const auto has_count = [&](size_t index) {
    return index < lines.size() && split_list_line(lines[index].content, layout.separator).count;
  };
  for (size_t index = 0; index < reach; ++index) {
    // A title may end in a number, such as a year, but then it lacks the table's separator.
    const bool is_row =
        layout.separator == '\0' || contains(lines[index].content, layout.separator);
    if (!has_count(index) || !is_row) continue;
    if (index > 0) find_table_header(lines, index, layout);
    return;
  }
  if (names_word_column(first)) layout.header_lines = lines[0].number;
  if (layout.header_lines == 0) find_title(lines, layout);
}

// What one count says about the decimal mark of its list.
std::optional<char> decimal_mark_of(std::string_view written) {
  const size_t last = written.find_last_of(".,");
  if (last == std::string_view::npos || is_ambiguous_count(written)) return std::nullopt;
  const bool is_repeated = written.find(written[last]) != last;
  return is_repeated == (written[last] == '.') ? ',' : '.';
}

}  // namespace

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

ListLayout detect_list_layout(std::string_view text) {
  ListLayout layout;
  std::vector<NumberedLine> lines;
  for (size_t number = 1; !text.empty() && lines.size() < kLinesThatShowTheLayout; ++number) {
    const std::string_view content = content_of_line(take_line(text));
    if (!content.empty()) lines.push_back({number, content});
  }
  if (lines.empty()) return layout;
  layout.separator = find_column_separator(lines);
  find_header(lines, layout);
  return layout;
}

ListColumns split_list_line(std::string_view line, char separator) {
  line = content_of_line(line);
  return separator != '\0' && contains(line, separator) ? split_row(line, separator)
                                                        : split_free_line(line);
}

std::vector<std::string_view> split_run_of_words(std::string_view line, bool has_phrases) {
  if (line.find_first_of(",;") == std::string_view::npos) return {};
  line = content_of_line(line);
  std::vector<std::string_view> words = split_fields(line, ",;");
  const auto is_word = [&](std::string_view word) {
    return word.size() > 1 && !is_ascii_digit(word.front()) && !word.substr(1).starts_with('-') &&
           !(has_phrases && contains(word, ' '));
  };
  const bool is_phrase = has_phrases && words.size() == 2 && contains(line, ", ");
  if (words.size() < 2 || is_phrase || !std::ranges::all_of(words, is_word)) words.clear();
  return words;
}

bool is_ambiguous_count(std::string_view written) {
  const size_t mark = written.find_first_not_of("0123456789");
  return mark >= 1 && mark <= 3 && written.size() == mark + 4 && written.front() != '0' &&
         contains(".,", written[mark]) &&
         std::ranges::all_of(written.substr(mark + 1), is_ascii_digit);
}

std::optional<char> find_decimal_mark(std::string_view text, char separator) {
  while (!text.empty()) {
    const std::string_view line = take_line(text);
    if (!is_valid_utf8(line)) continue;
    if (const auto mark = decimal_mark_of(split_list_line(line, separator).written_count)) {
      return mark;
    }
  }
  return std::nullopt;
}

double resolve_count(std::string_view written, char decimal_mark) {
  std::string digits(written);
  digits.erase(digits.size() - 4, 1);
  return parse_number<double>(digits).value_or(0) / (contains(written, decimal_mark) ? 1000 : 1);
}

}  // namespace emend
