#pragma once

// The syntax that all lists share, as people type them and spreadsheets save them: word lists,
// glossaries and pairs of misspellings.

#include <optional>
#include <string_view>
#include <vector>

namespace emend {

inline constexpr std::string_view kColumnSeparators = "\t;,";

// The line without its comment, its bullet and the blanks around it. Empty if it holds only a
// comment, a Markdown fence or empty columns.
std::string_view content_of_line(std::string_view line);

// Removes blanks, no-break spaces, stray byte-order marks and quotation marks around the field.
std::string_view trim_field(std::string_view field);

// Removes and returns what stands before the first of `separators` that is not within quotes.
std::string_view take_column(std::string_view& line, std::string_view separators);

// The fields that are not empty, each trimmed.
std::vector<std::string_view> split_fields(std::string_view line, std::string_view separators);

struct ArrowSides {
  std::string_view left;
  std::string_view right;
};

// Parts a line at its first arrow outside quotes: "->", "=>", "→" and the like.
std::optional<ArrowSides> split_at_arrow(std::string_view line);

// Whether a word of the field, in any case, is one of `names`, which have spaces between them.
bool mentions_any(std::string_view field, std::string_view names);

// Whether the whole field, in any case, is one of `names`, which have commas between them.
bool is_one_of(std::string_view field, std::string_view names);

}  // namespace emend
