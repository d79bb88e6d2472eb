#pragma once

// Finding the word and the count in the lines of a list.

#include <optional>
#include <string_view>

namespace emend {

inline constexpr std::string_view kAspellListHeader = "personal_ws-";

struct ListLayout {
  char separator = '\0';  // Of the columns, if the list is a table.
  size_t header_lines = 0;
};

// Judges by the first lines.
ListLayout detect_list_layout(std::string_view text);

struct ListColumns {
  std::string_view word;  // Empty for a blank line or a comment.
  std::optional<double> count;
  std::string_view unread;  // A second column that is no count.
};

ListColumns split_list_line(std::string_view line, char separator);

}  // namespace emend
