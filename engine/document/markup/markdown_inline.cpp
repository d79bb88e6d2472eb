#include "document/markup/markdown_inline.h"

#include <bitset>

#include "document/markup/entities.h"
#include "document/markup/html.h"
#include "document/markup/markdown_metadata.h"

namespace emend::document {
namespace {

bool is_label_byte(char byte) { return is_name_byte(byte) || byte == '-' || byte == '+'; }

class MarkdownInline {
 public:
  MarkdownInline(std::string_view text, Prose& prose, MarkdownDialect dialect)
      : text_(text),
        prose_(prose),
        dialect_(dialect),
        scanner_(text, prose),
        tags_(text, prose, scanner_, whole_, MarkupDialect::kInMarkdown) {}

  void read() {
    static constexpr ByteSet kMarks("\\`*_[]<&${:@");
    static constexpr ByteSet kMarksOfRows("\\`*_[]<&${:@|");
    const ByteSet& marks = prose_.block_kind() == BlockKind::kCell ? kMarksOfRows : kMarks;
    for (size_t at = marks.find(text_); at < text_.size();) at = marks.find(text_, read_mark(at));
    tags_.finish();
  }

 private:
  size_t read_mark(size_t at) {
    switch (text_[at]) {
      case '\\':
        return read_backslash(at);
      case '`':
        return read_code_span(at);
      case '*':
        return read_stars(at);
      case '_':
        return read_underscores(at);
      case '[':
        return read_opening_bracket(at);
      case ']':
        return read_closing_bracket(at);
      case '<':
        return read_angle_bracket(at);
      case '&':
        return read_entity(text_, at, scanner_);
      case '$':
        return read_dollar(at);
      case '{':
        return read_brace(at);
      case ':':
        return read_colon(at);
      case '|':
        return scanner_.begin_block(at, at + 1, BlockKind::kCell);
      default:  // A mention or a citation key.
        return is_word_byte(byte_at(text_, at - 1))
                   ? at + 1
                   : scanner_.drop_with_ending(at, skip_while(text_, at + 1, [](char byte) {
                                                 return is_label_byte(byte) || byte == '/';
                                               }));
    }
  }

  size_t read_backslash(size_t at) {
    const char next = byte_at(text_, at + 1);
    if (next == '(') {
      if (const size_t close = find_within(text_, "\\)", at, kInlineReach);
          close != kNowhere && slice(text_, at + 2, close).find_first_of("\\_^=") != kNowhere) {
        return scanner_.drop_with_ending(at, close + 2);
      }
    }
    if (has_at(text_, at, "\\@ref(") || (next == '#' && has_at(text_, at - 1, "(\\#eq:"))) {
      const size_t close = find_within(text_, ")", at, kInlineReach);  // bookdown's references.
      if (close != kNowhere) return scanner_.drop(at, close + 1);
    }
    if (is_punctuation(next)) {
      scanner_.hide(at, at + 1);
      return at + 2;
    }
    if (has_at(text_, at, "\\begin{")) {  // Notebooks write LaTeX environments without dollars.
      const size_t close = last_environment_end();
      return scanner_.drop(at, close > at ? find_past(text_, "}", close) : text_.size());
    }
    return scanner_.drop(at, skip_while(text_, at + 1, is_ascii_letter));
  }

  size_t last_environment_end() const {
    const size_t close = text_.rfind("\\end{");
    return close == kNowhere ? 0 : close;
  }

  // A span ends at the next run of as many backticks. A length that found no match will find none
  // later.
  size_t read_code_span(size_t at) {
    const size_t content = skip_repeats(text_, at, '`');
    const size_t length = content - at;
    if (length >= unmatched_backticks_.size() || unmatched_backticks_[length]) return content;
    for (size_t close = text_.find('`', content); close != kNowhere;) {
      const size_t end = skip_repeats(text_, close, '`');
      if (end - close == length) return scanner_.drop_with_ending(at, end);
      close = text_.find('`', end);
    }
    unmatched_backticks_[length] = true;
    return content;
  }

  // Emphasis may begin or end inside a word, as in **B**old; the star in width*height does neither.
  size_t read_stars(size_t at) {
    const size_t end = skip_repeats(text_, at, '*');
    const char before = byte_at(text_, at - 1);
    const char after = byte_at(text_, end);
    if (!is_word_byte(before) || !is_word_byte(after)) {
      in_emphasis_ = !is_word_byte(before) && after != '\0' && !is_ascii_space(after) &&
                     (!in_emphasis_ || is_word_byte(after));
      const bool stands_alone = is_ascii_space(before) && is_ascii_space(after);
      return stands_alone ? scanner_.drop(at, end) : scanner_.pass(at, end);
    }
    const bool opens = !in_emphasis_ && byte_at(text_, skip_while(text_, end, is_word_byte)) == '*';
    const bool joins =
        (in_emphasis_ || opens) && (!is_ascii_upper(after) || is_ascii_upper(before));
    in_emphasis_ = opens;
    return joins ? scanner_.hide(at, end) : scanner_.drop(at, end);
  }

  size_t read_underscores(size_t at) {
    const size_t end = skip_repeats(text_, at, '_');
    return is_word_byte(byte_at(text_, at - 1)) && is_ascii_alphanumeric(byte_at(text_, end))
               ? end
               : scanner_.pass(at, end);
  }

  size_t skip_label(size_t at) const {
    const size_t close = find_within(text_, "]", at, kInlineReach);
    return close == kNowhere ? at + 1 : close + 1;
  }

  // Footnote marks, alerts, task boxes and the target of [[target|text]].
  size_t read_opening_bracket(size_t at) {
    const char first = byte_at(text_, at + 1);
    if (first == '^' || (first == '!' && is_ascii_letter(byte_at(text_, at + 2))) ||
        has_at(text_, at, "[TOC]")) {
      return scanner_.drop(at, skip_label(at));
    }
    const size_t end = skip_label(at);
    if (const size_t bar = first == '[' ? slice(text_, 0, end).find('|', at) : kNowhere;
        bar != kNowhere) {
      return scanner_.drop(at, bar + 1);
    }
    // In [text] and [text][], the text is also the label of the link's definition.
    const bool names_target =
        byte_at(text_, end) == '(' || (byte_at(text_, end) == '[' && !has_at(text_, end, "[]"));
    if (!names_target) scanner_.pin(at, end, Pin::kLabel);
    return at + 1;
  }

  // What follows a link's text. A title after the destination is prose.
  size_t read_closing_bracket(size_t at) {
    const char next = byte_at(text_, at + 1);
    if (next == '[') return scanner_.pass(at, skip_word_ending(text_, skip_label(at + 1)));
    if (next != '(') return at + 1;
    size_t end = skip_spaces(text_, at + 2);
    if (byte_at(text_, end) == '<') {
      end = skip_while(text_, end, [](char byte) { return byte != '>' && !is_line_end(byte); });
    }
    for (size_t depth = 1; end < text_.size() && !is_ascii_space(text_[end]); ++end) {
      if (text_[end] == '\\') {
        ++end;
      } else if (text_[end] == '(') {
        ++depth;
      } else if (text_[end] == ')' && --depth == 0) {
        return scanner_.pass(at, skip_word_ending(text_, end + 1));
      } else if (const size_t tag = text_[end] == '{' ? skip_template_tag(text_, end) : kNowhere;
                 tag != kNowhere) {
        end = tag - 1;
      }
    }
    return scanner_.drop(at, end);
  }

  size_t read_angle_bracket(size_t at) {
    const size_t end = skip_while(text_, at + 1, [](char byte) {
      return byte != '<' && byte != '>' && !is_ascii_space(byte);
    });
    if (byte_at(text_, end) == '>' && is_ascii_alphanumeric(text_[at + 1]) &&
        slice(text_, at, end).find_first_of(":@") != kNowhere) {
      return scanner_.drop(at, end + 1);
    }
    const char first = byte_at(text_, at + 1);
    if (first == '?' || first == '%' || (first == '!' && !has_at(text_, at, "<!--"))) {
      return find_within(text_, ">", at, kInlineReach) == kNowhere ? at + 1 : tags_.read(at);
    }
    return tags_.read(at);
  }

  // Pandoc's rule tells $x$ from "$5 or $6".
  size_t read_dollar(size_t at) {
    if (has_at(text_, at, "$$")) {
      const size_t close = text_.find("$$", at + 2);
      return close == kNowhere ? at + 2 : scanner_.drop(at, close + 2);
    }
    const size_t close = text_.find('$', at + 1);
    if (close != kNowhere && !is_ascii_space(text_[at + 1]) && !is_ascii_space(text_[close - 1]) &&
        !is_ascii_digit(byte_at(text_, close + 1)) &&
        slice(text_, at, close).find('`') == kNowhere) {
      return scanner_.drop_with_ending(at, close + 1);
    }
    const size_t end = byte_at(text_, at + 1) == '{' ? skip_brackets(text_, at + 1)
                                                     : skip_while(text_, at + 1, is_name_byte);
    return end == kNowhere ? at + 1 : scanner_.drop(at, end);
  }

  // Templates, {#id .class key=value}, {placeholder}, MyST's {role} and MDX's expressions.
  size_t read_brace(size_t at) {
    if (const size_t end = skip_template_tag(text_, at); end != kNowhere) {
      const size_t next = scanner_.drop_with_ending(at, end);
      read_caption_arguments(slice(text_, at + 2, end - 2), prose_);
      return next;
    }
    const size_t end = skip_brackets(text_, at);
    if (end == kNowhere) return at + 1;
    const std::string_view inside = slice(text_, at + 1, end - 1);
    const bool markup = dialect_ == MarkdownDialect::kMdx || inside.find_first_of("#.:@") == 0 ||
                        inside.find('=') != kNowhere || inside.find(' ') == kNowhere;
    return markup ? scanner_.drop(at, end) : at + 1;
  }

  // :emoji:, bookdown's (ref:label), and URLs.
  size_t read_colon(size_t at) {
    const size_t end = skip_while(text_, at + 1, is_label_byte);
    if (byte_at(text_, end) == ')' && at >= 4 && has_at(text_, at - 4, "(ref")) {
      return scanner_.drop(at - 4, end + 1);
    }
    if (end > at + 1 && byte_at(text_, end) == ':' && !is_word_byte(byte_at(text_, at - 1)) &&
        !is_word_byte(byte_at(text_, end + 1))) {
      return scanner_.drop(at, end + 1);
    }
    return skip_url(text_, at);
  }

  static constexpr size_t kLongestBacktickRun = 32;

  std::string_view text_;
  Prose& prose_;
  MarkdownDialect dialect_;
  Scanner scanner_;
  Restarts whole_;
  TagReader tags_;
  std::bitset<kLongestBacktickRun> unmatched_backticks_;
  bool in_emphasis_ = false;
};

}  // namespace

void read_markdown_inline(std::string_view text, BlockKind kind, Prose& prose,
                          MarkdownDialect dialect) {
  prose.begin_block(kind);
  MarkdownInline(text, prose, dialect).read();
}

}  // namespace emend::document
