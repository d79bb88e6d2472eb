#include "dictionary/list_fields.h"

#include <algorithm>
#include <string>
#include <utility>

#include "support/strings.h"

namespace emend {
namespace {

// Single quotes are left out: an apostrophe may begin and end a word, as in 'n'.
constexpr std::pair<std::string_view, std::string_view> kQuotationMarks[] = {
    {"\"", "\""}, {"“", "”"}, {"„", "“"}, {"„", "”"}, {"«", "»"}, {"`", "`"}};

// The size of the quotation that `text` starts with, or 0.
size_t size_of_quotation(std::string_view text) {
  for (const auto& [opening, closing] : kQuotationMarks) {
    if (!text.starts_with(opening)) continue;
    const size_t end = text.find(closing, opening.size());
    if (end != std::string_view::npos) return end + closing.size();
  }
  return 0;
}

// The first place outside quotes at which `is_wanted` holds for the rest of the line.
template <typename Predicate>
size_t find_unquoted(std::string_view line, const Predicate& is_wanted) {
  // Bounds the search for a closing mark, so that a line of opening ones takes linear time.
  constexpr size_t kLongestQuotation = 1024;
  for (size_t at = 0; at < line.size();) {
    if (is_wanted(at)) return at;
    const bool starts_field = at == 0 || contains(" \t,;>", line[at - 1]);
    at += std::max<size_t>(
        1, starts_field ? size_of_quotation(line.substr(at, kLongestQuotation)) : 0);
  }
  return line.size();
}

size_t size_of_arrow(std::string_view text) {
  for (const std::string_view arrow :
       {"-->", "->", "==>", "=>", "–>", "—>", "→", "⇒", "⟶", "➔", "➜", "➝", "↦"}) {
    if (text.starts_with(arrow)) return arrow.size();
  }
  return 0;
}

}  // namespace

std::string_view content_of_line(std::string_view line) {
  // C# and http://a are words, so a comment starts the line or follows a space.
  const auto starts_comment = [&](size_t at) {
    return (line[at] == '#' || line.substr(at, 2) == "//") &&
           (at == 0 || is_ascii_space(line[at - 1]));
  };
  line = trim(line.substr(0, find_unquoted(line, starts_comment)));
  for (const std::string_view bullet : {"- ", "* ", "• ", "•\t"}) {
    if (line.starts_with(bullet)) line = trim(line.substr(bullet.size()));
  }
  const bool is_empty = line.starts_with("```") ||
                        line.find_first_not_of(kColumnSeparators) == std::string_view::npos;
  return is_empty ? std::string_view() : line;
}

std::string_view trim_field(std::string_view field) {
  for (size_t before = field.size() + 1; field.size() < before;) {
    before = field.size();
    field = trim(field);
    for (const std::string_view blank : {"\u00A0", "\uFEFF", "\u200B", "\x1A"}) {
      if (field.starts_with(blank)) field.remove_prefix(blank.size());
      if (field.ends_with(blank)) field.remove_suffix(blank.size());
    }
  }
  for (const auto& [opening, closing] : kQuotationMarks) {
    const size_t marks = opening.size() + closing.size();
    if (field.size() >= marks && field.starts_with(opening) && field.ends_with(closing)) {
      return trim(field.substr(opening.size(), field.size() - marks));
    }
  }
  return field;
}

std::string_view take_column(std::string_view& line, std::string_view separators) {
  const std::string_view column = line.substr(
      0, find_unquoted(line, [&](size_t at) { return contains(separators, line[at]); }));
  line.remove_prefix(std::min(column.size() + 1, line.size()));
  return column;
}

std::vector<std::string_view> split_fields(std::string_view line, std::string_view separators) {
  std::vector<std::string_view> fields;
  while (!line.empty()) {
    const std::string_view field = trim_field(take_column(line, separators));
    if (!field.empty()) fields.push_back(field);
  }
  return fields;
}

std::optional<ArrowSides> split_at_arrow(std::string_view line) {
  const size_t arrow = find_unquoted(line, [&](size_t at) {
    return !is_ascii_letter(line[at]) && size_of_arrow(line.substr(at));
  });
  if (arrow == line.size()) return std::nullopt;
  return ArrowSides{line.substr(0, arrow), line.substr(arrow + size_of_arrow(line.substr(arrow)))};
}

bool mentions_any(std::string_view field, std::string_view names) {
  const std::vector<std::string_view> wanted = split(names, ' ');
  return std::ranges::any_of(split_fields(field, " _-.()"), [&](std::string_view word) {
    return std::ranges::count(wanted, to_ascii_lower(word)) > 0;
  });
}

bool is_one_of(std::string_view field, std::string_view names) {
  return std::ranges::count(split(names, ','), to_ascii_lower(trim_field(field))) > 0;
}

}  // namespace emend
