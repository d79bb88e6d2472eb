// Pug, which writes HTML as indented lines of tags, code and text.

#include "document/code/comments.h"
#include "document/markup/entities.h"
#include "document/markup/html.h"
#include "document/markup/markdown_metadata.h"
#include "document/readers.h"

namespace emend::document {
namespace {

size_t skip_pug_name(std::string_view text, size_t at) {
  return skip_while(text, at, [](char byte) { return is_name_byte(byte) || byte == '-'; });
}

// The end of `name.class#id(attributes)`. Attributes may span lines.
size_t skip_pug_tag(std::string_view text, size_t at) {
  for (at = skip_pug_name(text, at);;) {
    const char mark = byte_at(text, at);
    if (contains(".#&:", mark) && skip_pug_name(text, at + 1) > at + 1) {
      at = skip_pug_name(text, at + 1);
      continue;
    }
    const size_t end = mark == '(' ? skip_brackets(text, at, kRestartReach) : kNowhere;
    if (end == kNowhere) return at;
    at = end;
  }
}

// Text with #{expressions}, #[tags] and HTML in it.
void read_pug_text(std::string_view text, Prose& prose) {
  static constexpr ByteSet kMarks("#!<&");
  Scanner scanner(text, prose);
  Restarts whole;
  TagReader tags(text, prose, scanner, whole, MarkupDialect::kHtml);
  for (size_t at = kMarks.find(text); at < text.size(); at = kMarks.find(text, at)) {
    const char next = byte_at(text, at + 1);
    if (text[at] == '<') {
      at = tags.read(at);
    } else if (text[at] == '&') {
      at = read_entity(text, at, scanner);
    } else if (const size_t end =
                   next == '{' || next == '[' ? skip_brackets(text, at + 1) : kNowhere;
               end == kNowhere) {
      ++at;
    } else {
      const size_t tag_end = skip_pug_tag(slice(text, 0, end), at + 2);
      const bool is_code =
          next == '{' || byte_at(text, tag_end) != ' ' ||
          is_listed(slice(text, at + 2, skip_pug_name(text, at + 2)), "code kbd samp var");
      at = is_code ? scanner.drop_with_ending(at, end) : scanner.pass(at, tag_end);
    }
  }
  tags.finish();
}

class PugReader {
 public:
  PugReader(std::string_view text, Prose& prose) : text_(text), prose_(prose), lines_(text) {}

  void read(Restarts& restarts) {
    while (!lines_.done()) {
      const size_t at = skip_blanks(text_, lines_.begin());
      if (is_name_byte(byte_at(text_, at))) {
        if (restarts.offer(lines_.begin())) return;
        prose_.begin_block(BlockKind::kFragment);
      }
      indent_ = indentation(lines_.line());
      read_line(at);
    }
  }

 private:
  void read_line(size_t at) {
    const std::string_view line = slice(text_, at, lines_.end());
    const char first = byte_at(line, 0);
    if (line.starts_with("//")) {
      const size_t end = skip_children();
      return read_hidden_comment(slice(text_, at + (line.starts_with("//-") ? 3 : 2), end), prose_);
    }
    if (first == ':' || trim(line) == "-" || trim(line) == ".")
      return read_text_block(first == '.' || line.starts_with(":markdown"));
    if (first == '|' || first == '<') {
      read_pug_text(line.substr(first == '|' ? 1 : 0), prose_);
    } else if ((is_name_byte(first) || contains(".#+", first)) &&
               !is_listed(line.substr(0, skip_pug_name(line, 0)),
                          "doctype if else unless each for while case when default mixin include "
                          "extends block append prepend yield")) {
      return read_element(at + (first == '+' ? 1 : 0));
    }
    lines_.next();
  }

  void read_element(size_t at) {
    prose_.begin_block(BlockKind::kFragment);
    std::string_view name;
    // In `li: a Home`, the colon nests one tag in another.
    for (bool is_nested = true; is_nested;) {
      const size_t end = skip_pug_tag(text_, at);
      const std::string_view tag = slice(text_, at, end);
      name = tag.substr(0, skip_pug_name(tag, 0));
      if (const size_t quote = find_past(tag, "lang=", 0);
          name == "html" && contains("\"'", byte_at(tag, quote))) {
        prose_.set_language(slice(tag, quote + 1, tag.find(tag[quote], quote + 1)));
      }
      read_caption_arguments(tag, prose_);
      is_nested = has_at(text_, end, ": ");
      at = is_nested ? skip_blanks(text_, end + 1) : end;
    }
    while (lines_.end() < at) lines_.next();
    const std::string_view rest = slice(text_, at, lines_.end());
    const bool is_code = is_listed(name, "script style pre code kbd samp");
    if (name == "p") prose_.begin_block(BlockKind::kParagraph);
    if (is_code || trim(rest) == ".") return read_text_block(!is_code);
    if (rest.starts_with(' ')) read_pug_text(rest, prose_);
    lines_.next();
  }

  // The lines that are indented under the current one.
  void read_text_block(bool is_prose) {
    const size_t begin = lines_.next_begin();
    const size_t end = skip_children();
    if (is_prose) read_pug_text(slice(text_, begin, end), prose_);
  }

  size_t skip_children() {
    do {
      lines_.next();
    } while (!lines_.done() && (lines_.is_empty() || indentation(lines_.line()) > indent_));
    return lines_.begin();
  }

  std::string_view text_;
  Prose& prose_;
  LineCursor lines_;
  size_t indent_ = 0;  // Of the line being read.
};

}  // namespace

void read_pug(std::string_view text, Prose& prose, Restarts& restarts) {
  PugReader(text, prose).read(restarts);
}

}  // namespace emend::document
