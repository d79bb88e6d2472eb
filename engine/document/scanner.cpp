#include "document/scanner.h"

namespace emend::document {

size_t skip_word_ending(std::string_view text, size_t at) {
  if (at >= text.size() || is_ascii_space(byte_at(text, at - 1))) return at;
  const size_t begin = at + (has_at(text, at, "’") ? 3 : (text[at] == '\'' ? 1 : 0));
  const size_t end = skip_while(slice(text, 0, begin + 8), begin, is_ascii_lower);
  const std::string_view ending = slice(text, begin, end);
  const bool is_ending =
      !ending.empty() && (ending.size() <= 3 || ending == "able" || ending.substr(1) == "ing");
  return is_ending && !is_word_byte(byte_at(text, end)) ? end : at;
}

size_t skip_brackets(std::string_view text, size_t at, size_t reach) {
  const char open = text[at];
  const char close = open == '(' ? ')' : static_cast<char>(open + 2);  // As in [ ], { } and < >.
  const size_t limit = at + std::min(reach, text.size() - at);
  for (size_t depth = 0; at < limit; ++at) {
    if (text[at] == '\\') {
      ++at;
    } else if (text[at] == open && ++depth > kMaxNesting / 8) {
      break;
    } else if (text[at] == close && --depth == 0) {
      return at + 1;
    }
  }
  return kNowhere;
}

size_t skip_template_tag(std::string_view text, size_t at) {
  const char second = byte_at(text, at + 1);
  if (second != '{' && second != '%' && second != '#') return kNowhere;
  const size_t close =
      find_within(text, second == '{' ? "}}" : (second == '%' ? "%}" : "#}"), at + 2, kInlineReach);
  return close == kNowhere ? kNowhere : close + 2;
}

size_t skip_url(std::string_view text, size_t at) {
  static constexpr ByteSet kEnds(" \t\r\n<>[]{}`\"\\|");
  return has_at(text, at, "://") ? kEnds.find(text, at) : at + 1;
}

size_t line_start_before(std::string_view text, size_t at) {
  while (at > 0 && is_blank(text[at - 1])) --at;
  return at == 0 || is_line_end(text[at - 1]) ? at : kNowhere;
}

std::string_view unquoted(std::string_view value) {
  const bool is_quoted = value.size() >= 2 && contains("\"'", value[0]) && value.back() == value[0];
  return is_quoted ? value.substr(1, value.size() - 2) : value;
}

size_t indentation(std::string_view line) {
  constexpr size_t kTabWidth = 8;
  size_t width = 0;
  for (size_t at = 0; at < line.size() && is_blank(line[at]); ++at) {
    width += line[at] == '\t' ? kTabWidth - width % kTabWidth : 1;
  }
  return width;
}

}  // namespace emend::document
