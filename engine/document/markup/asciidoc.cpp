#include "document/code/comments.h"
#include "document/code/source_code.h"
#include "document/markup/entities.h"
#include "document/readers.h"

namespace emend::document {
namespace {

bool is_attribute_name_byte(char byte) { return is_name_byte(byte) || byte == '-'; }

class AsciiDocInline {
 public:
  AsciiDocInline(std::string_view text, Prose& prose) : text_(text), scanner_(text, prose) {}

  void read() {
    static constexpr ByteSet kMarks("`+{<[:&*_#");
    scanner_.read_marks(kMarks, [this](size_t at) { return read_mark(at); });
  }

 private:
  size_t read_mark(size_t at) {
    switch (text_[at]) {
      case '`':
      case '+':
        return read_literal(at);
      case '{':
        return drop_if_closed(
            at,
            skip_while(text_, at + 1,
                       [](char byte) { return is_attribute_name_byte(byte) || byte == ':'; }),
            "}");
      case '<':
        return read_cross_reference(at);
      case '[':
        return read_anchor_or_role(at);
      case ':':
        return read_macro(at);
      case '&':
        return read_entity(text_, at, scanner_);
      default:
        return read_emphasis(at);
    }
  }

  size_t drop_if_closed(size_t at, size_t close, std::string_view closer) {
    return has_at(text_, close, closer) ? scanner_.drop_with_ending(at, close + closer.size())
                                        : at + 1;
  }

  // `code` and +passthrough+, but not "`curved quotes`", it`'s or C++.
  size_t read_literal(size_t at) {
    const size_t content = skip_repeats(text_, at, text_[at]);
    const char before = byte_at(text_, at - 1);
    const char after = byte_at(text_, content);
    if (text_[at] == '`' && after == '\'' && is_word_byte(before))
      return scanner_.hide(at, content);
    if (is_ascii_alphanumeric(before) || is_ascii_space(after) ||
        (text_[at] == '`' && (before == '"' || before == '\'' || after == '"')))
      return content;
    const std::string_view marks = slice(text_, at, content);
    const size_t close = find_within(text_, marks, content, kInlineReach);
    return close == kNowhere || is_ascii_space(text_[close - 1]) ? content
                                                                 : drop_if_closed(at, close, marks);
  }

  // <<id>>, <<id,text>> and a <placeholder>.
  size_t read_cross_reference(size_t at) {
    if (is_ascii_letter(byte_at(text_, at + 1)))
      return drop_if_closed(at, skip_while(text_, at + 1, is_attribute_name_byte), ">");
    const size_t close =
        has_at(text_, at, "<<") ? find_within(text_, ">>", at, kInlineReach) : kNowhere;
    return close == kNowhere
               ? at + 1
               : scanner_.drop(at, std::min(slice(text_, 0, close).find(',', at), close));
  }

  size_t read_anchor_or_role(size_t at) {
    const size_t close = find_within(text_, "]", at, kInlineReach);
    const bool markup =
        close != kNowhere && (contains("[.#", text_[at + 1]) || byte_at(text_, close + 1) == '#');
    return markup ? scanner_.drop(at, close) : at + 1;
  }

  // name:target[text], where a URL is a macro too.
  size_t read_macro(size_t at) {
    size_t begin = at;
    while (begin > 0 && is_ascii_lower(text_[begin - 1])) --begin;
    if (begin == at || at < no_macro_before_) return skip_url(text_, at);
    const size_t open =
        skip_while(text_, at, [](char byte) { return byte != '[' && !is_ascii_space(byte); });
    no_macro_before_ = open;
    if (byte_at(text_, open) != '[') return skip_url(text_, at);
    const size_t close = skip_brackets(text_, open);
    if (close == kNowhere) return scanner_.drop(begin, open + 1);
    if (is_listed(slice(text_, begin, at),
                  "kbd pass stem latexmath asciimath icon include ifdef ifndef ifeval endif"))
      return scanner_.drop(begin, close);
    // Named attributes follow the text.
    const std::string_view inside = slice(text_, open + 1, close);
    const size_t equals = inside.find('=');
    if (equals == kNowhere) return scanner_.drop(begin, open + 1);
    const size_t comma = inside.rfind(',', equals);
    scanner_.drop(begin, open + 1);
    scanner_.take(open + 1, open + 1 + (comma == kNowhere ? 0 : comma), SpanKind::kProse);
    return scanner_.drop(open + 1, close);
  }

  // Doubled marks may stand inside a word, as in **B**old.
  size_t read_emphasis(size_t at) {
    const size_t end = skip_repeats(text_, at, text_[at]);
    if (!is_word_byte(byte_at(text_, at - 1)) || !is_word_byte(byte_at(text_, end)))
      return scanner_.pass(at, end);
    return end - at == 2 ? scanner_.hide(at, end) : end;
  }

  std::string_view text_;
  Scanner scanner_;
  size_t no_macro_before_ = 0;
};

class AsciiDocBlocks {
 public:
  AsciiDocBlocks(std::string_view text, Prose& prose, Restarts& restarts)
      : text_(text),
        prose_(prose),
        restarts_(restarts),
        lines_(text),
        in_list_(restarts.state().flags != 0) {}

  void read() {
    for (; !lines_.done(); lines_.next()) {
      const std::string_view line = trim(lines_.line());
      if (previous_.empty() && !line.empty() && !is_verbatim_ &&
          restarts_.offer(lines_.begin(), in_list_ ? 1 : 0))
        return;
      if (!read_structure(line)) {
        // Each item of a list and each row of a table is a block.
        if (is_bullet_or_row(line)) end_paragraph();
        if (paragraph_ == kNowhere) paragraph_ = lines_.begin();
        is_verbatim_ = false;
      }
      previous_ = line;
    }
    end_paragraph();
  }

 private:
  // Returns false if the line belongs to a paragraph.
  bool read_structure(std::string_view line) {
    if (line.empty() || line == "+") {
      end_paragraph();
    } else if (is_delimiter(line)) {
      read_delimited_block(line);
    } else if (line.starts_with("//")) {
      end_paragraph();
      read_hidden_comment(line, prose_);
    } else if (line.starts_with('[') && line.ends_with(']') && line.find(']') + 2 >= line.size()) {
      end_paragraph();
      const std::string_view style = slice(line, 1, skip_while(line, 1, is_ascii_letter));
      if (!is_verbatim_) code_language_ = {};
      is_verbatim_ = is_verbatim_ ||
                     is_listed(style,
                               "source listing literal pass stem latexmath asciimath plantuml "
                               "ditaa mermaid graphviz synopsis") ||
                     line.starts_with("[,");
      if (style == "source" || line.starts_with("[,")) {
        const size_t language = skip_blanks(line, find_past(line, ",", 0));
        code_language_ = slice(line, language, line.find_first_of(",]", language));
      }
    } else if (const size_t colon = end_of_attribute_name(line); colon != kNowhere) {
      end_paragraph();
      read_attribute(slice(line, 1, colon), trim(slice(line, colon + 1)));
    } else if (paragraph_ != kNowhere) {
      return false;
    } else if (line[0] == '=') {
      read_inline(line, BlockKind::kHeading);
    } else if (line[0] == '.' && is_word_byte(byte_at(line, 1))) {
      read_inline(line.substr(1), BlockKind::kCaption);
    } else if (std::exchange(is_verbatim_, false) || is_literal_paragraph(line)) {
      while (!lines_.done() && !lines_.is_empty()) lines_.next();
    } else {
      in_list_ =
          is_list_item(line) || (in_list_ && (previous_ == "+" || is_blank(lines_.line()[0])));
      return false;
    }
    return true;
  }

  static size_t end_of_attribute_name(std::string_view line) {
    if (line[0] != ':') return kNowhere;
    const size_t end =
        skip_while(line, 1, [](char byte) { return is_attribute_name_byte(byte) || byte == '!'; });
    return end > 1 && byte_at(line, end) == ':' ? end : kNowhere;
  }

  static bool is_bullet_or_row(std::string_view line) {
    const size_t marks = skip_while(line, 0, [](char byte) { return contains("*-.", byte); });
    return (marks > 0 && byte_at(line, marks) == ' ') || line.starts_with('|');
  }

  static bool is_list_item(std::string_view line) {
    const size_t marks = skip_while(
        line, 0, [](char byte) { return contains("*-.", byte) || is_ascii_digit(byte); });
    return (marks > 0 && byte_at(line, marks) == ' ') || line.ends_with("::") ||
           contains(line, ":: ");
  }

  bool is_literal_paragraph(std::string_view line) const {
    return is_blank(lines_.line()[0]) && !is_list_item(line) && !in_list_;
  }

  static bool is_delimiter(std::string_view line) {
    return line == "--" || line.starts_with("```") ||
           (line.size() >= 4 && contains("-.+/=*_~^", line[0]) &&
            skip_repeats(line, 0, line[0]) == line.size());
  }

  void read_delimited_block(std::string_view line) {
    // The older style of heading is underlined to about its own length.
    const bool underline =
        paragraph_ != kNowhere && previous_.data() == text_.data() + paragraph_ &&
        line.size() + 2 >= previous_.size() && line.size() <= previous_.size() + 2 &&
        is_word_byte(previous_[0]) && !previous_.ends_with(':');
    end_paragraph(underline);
    const std::string_view named = std::exchange(code_language_, {});
    const std::string_view language =
        line[0] == '`' ? trim(line.substr(3)) : (is_verbatim_ ? named : "");
    const bool verbatim =
        std::exchange(is_verbatim_, false) || (line != "--" && contains("-.+/`", line[0]));
    if (underline || !verbatim) return;
    const std::string_view closer = line[0] == '`' ? "```" : line;
    const size_t begin = lines_.next_begin();
    do {
      lines_.next();
    } while (!lines_.done() && trim(lines_.line()) != closer);
    const std::string_view content = slice(text_, begin, lines_.begin());
    if (line[0] == '/') return read_hidden_comment(content, prose_);
    read_comments_of_example(language, content, prose_);
  }

  void read_attribute(std::string_view name, std::string_view value) {
    if (name == "lang") prose_.set_language(value);
    if (is_listed(name, "description doctitle summary navtitle"))
      read_inline(value, BlockKind::kFragment);
  }

  void read_inline(std::string_view text, BlockKind kind) {
    if (kind == BlockKind::kHeading) prose_.pin(text, Pin::kAnchor);
    prose_.begin_block(kind);
    AsciiDocInline(text, prose_).read();
  }

  void end_paragraph(bool is_underlined = false) {
    if (paragraph_ == kNowhere) return;
    const std::string_view text = slice(text_, std::exchange(paragraph_, kNowhere), lines_.begin());
    const std::string_view first = trim(LineCursor(text).line());
    BlockKind kind = is_list_item(first) ? BlockKind::kListItem : BlockKind::kParagraph;
    if (first.starts_with('|')) kind = BlockKind::kCell;
    read_inline(text, is_underlined ? BlockKind::kHeading : kind);
  }

  std::string_view text_;
  Prose& prose_;
  Restarts& restarts_;
  LineCursor lines_;
  std::string_view previous_;
  std::string_view code_language_;  // Of the coming block, if it is verbatim.
  size_t paragraph_ = kNowhere;
  bool is_verbatim_ = false;  // As the attributes of the coming block say.
  bool in_list_;
};

}  // namespace

void read_asciidoc(std::string_view text, Prose& prose, Restarts& restarts) {
  AsciiDocBlocks(text, prose, restarts).read();
}

}  // namespace emend::document
