#pragma once

// Finding the words and the count in the lines of a list.

#include <optional>
#include <string_view>
#include <vector>

namespace emend {

inline constexpr std::string_view kAspellListHeader = "personal_ws-";

// Takes "1234", "0.25" and "1e-6", and thousands grouped as in "1,234" or "1 234 567".
std::optional<double> parse_count(std::string_view field);

struct ListLayout {
  char separator = '\0';  // Of the columns, if the list is a table.
  size_t header_lines = 0;
  // A line near the top that may be either a heading or an entry, or 0. It was taken for a heading
  // if it is among the header lines.
  size_t doubtful_line = 0;
};

// Judges by the first lines.
ListLayout detect_list_layout(std::string_view text);

struct ListColumns {
  std::string_view word;        // Empty for a blank line or a comment.
  std::optional<double> count;  // A lone dot is read as a decimal point, a lone comma as grouping.
  std::string_view unread;      // A second column that is no count.
  std::string_view written_count;
};

ListColumns split_list_line(std::string_view line, char separator);

// The words of a line such as "Zorvex,Kubelet". Empty if the line is one entry, as "2,4-D" is.
// "Washington, DC" is one entry if the list `has_phrases`.
std::vector<std::string_view> split_run_of_words(std::string_view line, bool has_phrases);

// Whether the count is like "12.000" or "1,250", which may be thousands or a fraction.
bool is_ambiguous_count(std::string_view written);

// The mark that starts a fraction in this list, '.' or ',', if one of its counts shows it.
std::optional<char> find_decimal_mark(std::string_view text, char separator);

// The value of an ambiguous count.
double resolve_count(std::string_view written, char decimal_mark);

}  // namespace emend
