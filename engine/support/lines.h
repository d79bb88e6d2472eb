#pragma once

// Lines end in LF, CRLF or, as old Macs wrote them, CR.

#include <string_view>

namespace emend {

constexpr bool is_line_end(char byte) { return byte == '\n' || byte == '\r'; }

// The next LF or CR, or the end of the text.
size_t find_line_end(std::string_view text, size_t at);

// Removes and returns the first line, without its end.
std::string_view take_line(std::string_view& text);

// As take_line(), but a lone CR ends no line. Use it where other programs count the lines too.
std::string_view take_line_up_to_feed(std::string_view& text);

// What ends the lines of `text`, for code that must stay with one kind: LF if there is no telling.
std::string_view line_end_of(std::string_view text);

}  // namespace emend
