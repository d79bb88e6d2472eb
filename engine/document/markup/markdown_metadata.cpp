#include "document/markup/markdown_metadata.h"

#include <vector>

#include "document/code/source_code.h"
#include "document/markup/markdown_inline.h"

namespace emend::document {
namespace {

bool is_setting_key_byte(char byte) { return is_name_byte(byte) || byte == '-' || byte == '.'; }

// fig-cap, tbl-subcap, fig.alt, caption, title and their kin.
bool names_caption(std::string_view key) {
  return is_listed(key.substr(key.find_last_of("-._") + 1),
                   "cap scap subcap caption alt title summary description placeholder");
}

// Quarto's options, as in `#| fig-cap: "Rain"`. Returns the code after them.
std::string_view read_cell_options(std::string_view code, Prose& prose) {
  bool is_in_caption = false;
  LineCursor lines(code);
  for (; !lines.done(); lines.next()) {
    const std::string_view line = trim(lines.line());
    const size_t bar = skip_while(line, 0, [](char byte) { return contains("#/%-", byte); });
    if (bar == 0 || byte_at(line, bar) != '|') break;
    std::string_view value = slice(line, bar + 1);
    const size_t key = byte_at(value, 0) == ' ' ? 1 : 0;
    const size_t key_end = skip_while(value, key, is_setting_key_byte);
    if (key_end > key && contains(":=", byte_at(value, skip_blanks(value, key_end)))) {
      is_in_caption = names_caption(slice(value, key, key_end));
      value = slice(value, skip_blanks(value, key_end) + 1);
    }
    if (is_in_caption) read_markdown_inline(value, BlockKind::kCaption, prose);
  }
  return slice(code, lines.begin());
}

// "sh", "{r setup}", "{.python}", "js title=x" and "{code-block} c" each name one.
std::string_view fence_language(std::string_view info) {
  if (info.starts_with("{code")) info = slice(info, find_past(info, "}", 0));
  const size_t begin = skip_while(info, 0, [](char byte) { return contains("{. ", byte); });
  return slice(info, begin, skip_while(info, begin, [](char byte) {
                 return is_ascii_alphanumeric(byte) || byte == '+' || byte == '-';
               }));
}

}  // namespace

bool is_front_matter_fence(std::string_view line) { return is_listed(trim(line), "--- +++"); }

// It ends at the first line that cannot be part of it, so an unclosed fence hides little.
void read_front_matter(LineCursor& lines, Prose& prose) {
  std::vector<std::string_view> shown;
  bool is_shown = false;
  for (lines.next(); !lines.done(); lines.next()) {
    std::string_view line = lines.line();
    if (is_front_matter_fence(line) || line == "...") {
      lines.next();
      break;
    }
    if (is_word_byte(byte_at(line, 0))) {
      const std::string_view key = line.substr(0, skip_while(line, 0, is_setting_key_byte));
      const size_t separator = skip_blanks(line, key.size());
      if (byte_at(line, separator) != ':' && byte_at(line, separator) != '=') break;
      is_shown = is_listed(key, "title subtitle description summary abstract excerpt caption");
      line = line.substr(separator + 1);
      // `language` often names a programming language, such as "go".
      if (key == "lang") prose.set_language(unquoted(trim(line.substr(0, line.find(" #")))));
    }
    if (is_shown) shown.push_back(line);
  }
  // Only now is their language known.
  for (const std::string_view line : shown) read_markdown_inline(line, BlockKind::kFragment, prose);
}

void read_fenced_block(std::string_view info, std::string_view code, Prose& prose) {
  if (info.starts_with('{')) {
    read_caption_arguments(info, prose);
    code = read_cell_options(code, prose);
  }
  read_comments_of_example(fence_language(info), code, prose);
}

void read_caption_arguments(std::string_view arguments, Prose& prose) {
  const BlockKind outer = prose.block_kind();
  for (size_t at = 0; at < arguments.size();) {
    const size_t key_end = skip_while(arguments, at, is_setting_key_byte);
    const size_t equals = skip_blanks(arguments, key_end);
    const size_t open = skip_blanks(arguments, equals + 1);
    const char quote = byte_at(arguments, open);
    if (byte_at(arguments, equals) != '=' || (quote != '"' && quote != '\'')) {
      at = std::max(equals, at + 1);
      continue;
    }
    size_t close = open + 1;
    while (close < arguments.size() && arguments[close] != quote) {
      close += arguments[close] == '\\' ? 2U : 1U;
    }
    const std::string_view value = slice(arguments, open + 1, close);
    // A template within the value would make this recursive.
    if (names_caption(slice(arguments, at, key_end)) && !contains(value, "{{") &&
        !contains(value, "{%")) {
      read_markdown_inline(value, BlockKind::kCaption, prose);
      prose.begin_block(outer);
    }
    at = close + 1;
  }
}

}  // namespace emend::document
