// Razor: HTML in which `@` starts C#, in whose blocks a tag starts HTML again.

#include <vector>

#include "document/code/comments.h"
#include "document/code/source_code.h"
#include "document/markup/entities.h"
#include "document/markup/html.h"
#include "document/readers.h"

namespace emend::document {
namespace {

class RazorReader {
 public:
  RazorReader(std::string_view text, Prose& prose, Restarts& restarts)
      : text_(text),
        prose_(prose),
        restarts_(restarts),
        scanner_(text, prose),
        tags_(text, prose, scanner_, restarts, MarkupDialect::kRazor) {}

  void read() {
    static constexpr ByteSet kMarks("<&@\r\n");
    for (size_t at = 0; at < text_.size();) {
      if (!frames_.empty() && frames_.back().part == Part::kCode) {
        at = read_code(at);
      } else if (at = kMarks.find(text_, at); at < text_.size()) {
        if (text_[at] == '<' && frames_.empty() && restarts_.is_seeking() &&
            tags_.offer_restart(at))
          return;
        at = read_markup_mark(at);
      }
    }
    tags_.finish();
  }

 private:
  enum class Part : uint8_t { kCode, kElement, kLine };

  struct Frame {
    Part part;
    size_t depth = 0;            // Of braces, or of elements of this name.
    std::string_view name = {};  // Of the element that started markup within code.
  };

  bool is_within(Part part) const { return !frames_.empty() && frames_.back().part == part; }

  void open(Frame frame) {
    if (frames_.size() == kMaxNesting) frames_.erase(frames_.begin());
    frames_.push_back(frame);
  }

  size_t read_markup_mark(size_t at) {
    if (text_[at] == '<') return read_tag(at);
    if (text_[at] == '&') return read_entity(text_, at, scanner_);
    if (text_[at] == '@') return read_transition(at);
    if (is_within(Part::kLine)) frames_.pop_back();
    return at + 1;
  }

  size_t read_tag(size_t at) {
    const size_t next = tags_.read(at);
    if (!is_within(Part::kElement)) return next;
    Frame& frame = frames_.back();
    const Tag tag = parse_tag(slice(text_, 0, next), at);
    const bool is_skipped_whole = next > tag.end && !has_at(text_, next, "</");
    if (tag.complete && tag.name == frame.name && !tag.self_closing && !is_skipped_whole &&
        !is_listed(tag.name, "br hr img input link meta")) {
      frame.depth = tag.closing ? std::max<size_t>(frame.depth, 1) - 1 : frame.depth + 1;
    }
    if (frame.depth == 0) frames_.pop_back();
    return next;
  }

  size_t read_transition(size_t at) {
    const char next = byte_at(text_, at + 1);
    if (next == '*') return read_comment(at);
    if (next == '@') return scanner_.drop(at, skip_while(text_, at + 2, is_name_byte));
    if (is_word_byte(byte_at(text_, at - 1)) && next != '(') return at + 1;  // An address.
    const size_t name_end = skip_while(text_, at + 1, is_name_byte);
    const std::string_view name = slice(text_, at + 1, name_end);
    const bool opens_block =
        name.empty() ? next == '{'
                     : is_listed(name, "if for foreach while do switch try lock code functions") ||
                           (name == "using" && byte_at(text_, skip_blanks(text_, name_end)) == '(');
    if (opens_block) {
      open({Part::kCode});
      return scanner_.drop(at, name_end);
    }
    if (is_blank(byte_at(text_, name_end)) && line_start_before(text_, at) != kNowhere &&
        is_listed(
            name,
            "page using model inject inherits layout namespace attribute implements typeparam "
            "section rendermode addTagHelper removeTagHelper tagHelperPrefix")) {
      return scanner_.drop(at, name == "section" ? skip_while(text_, name_end + 1, is_name_byte)
                                                 : find_line_end(text_, at));
    }
    return scanner_.drop_with_ending(
        at, skip_expression(name == "await" ? skip_blanks(text_, name_end) : at + 1));
  }

  // `a.b(c)[d]?.e` or `(a + b)`.
  size_t skip_expression(size_t at) const {
    for (at = skip_while(text_, at, is_name_byte);;) {
      const size_t dot = at + (contains("?!", byte_at(text_, at)) ? 1 : 0);
      if (byte_at(text_, dot) == '.' && is_name_byte(byte_at(text_, dot + 1))) {
        at = skip_while(text_, dot + 1, is_name_byte);
        continue;
      }
      const size_t end =
          contains("([", byte_at(text_, at)) ? skip_brackets(text_, at, kRestartReach) : kNowhere;
      if (end == kNowhere) return at;
      at = end;
    }
  }

  size_t read_comment(size_t at) {
    const size_t close = find_or_end(text_, "*@", at + 2);
    const size_t end = scanner_.drop(at, std::min(close + 2, text_.size()));
    CommentReader(prose_, SpanKind::kString).read(slice(text_, at + 2, close));
    return end;
  }

  // Reads C# up to the end of its block, or to the markup within it.
  size_t read_code(size_t begin) {
    static constexpr ByteSet kMarks("{}\"'/<@");
    size_t at = kMarks.find(text_, begin);
    for (; at < text_.size() && !starts_markup(begin, at);
         at = kMarks.find(text_, skip_code_mark(at))) {
      size_t& depth = frames_.back().depth;
      if (text_[at] == '{') ++depth;
      if (text_[at] == '}' && (depth == 0 || --depth == 0) && !continues_statement(at + 1)) {
        frames_.pop_back();
        return take_code(begin, at + 1);
      }
    }
    take_code(begin, at);
    if (has_at(text_, at, "@*")) return read_comment(at);
    if (has_at(text_, at, "@:")) {
      open({Part::kLine});
      return scanner_.drop(at, at + 2);
    }
    if (at < text_.size())
      open({Part::kElement, 0, slice(text_, at + 1, skip_while(text_, at + 1, is_razor_tag_byte))});
    return at;
  }

  static bool is_razor_tag_byte(char byte) { return is_name_byte(byte) || contains("-.:", byte); }

  size_t take_code(size_t begin, size_t end) {
    scanner_.drop(begin, end);
    read_embedded_code(slice(text_, begin, end), *find_syntax("csharp"), prose_);
    prose_.begin_block(BlockKind::kFragment);
    return end;
  }

  // A tag stands where a statement may, unlike the `<` of a comparison or of List<int>.
  bool starts_markup(size_t begin, size_t at) const {
    if (text_[at] == '@') return contains("*:", byte_at(text_, at + 1));
    if (text_[at] != '<' || !is_ascii_letter(byte_at(text_, at + 1))) return false;
    const std::string_view before = trim_end(slice(text_, begin, at));
    return before.empty() || contains("{};:@", before.back()) ||
           line_start_before(text_, at) != kNowhere;
  }

  bool continues_statement(size_t at) const {
    const std::string_view near = slice(text_, 0, at + kInlineReach);
    const size_t word = skip_spaces(near, at);
    const size_t end = skip_while(near, word, is_word_byte);
    return is_listed(slice(near, word, end), "else catch finally") &&
           (contains("{(@", byte_at(near, skip_spaces(near, end))) || has_at(near, end, " if"));
  }

  // Strings and comments may hold braces.
  size_t skip_code_mark(size_t at) const {
    if (has_at(text_, at, "//")) return find_line_end(text_, at);
    if (has_at(text_, at, "/*")) return find_past(text_, "*/", at + 2);
    const char quote = text_[at++];
    if (quote != '"' && quote != '\'') return at;
    while (at < text_.size() && text_[at] != quote && !is_line_end(text_[at]))
      at += text_[at] == '\\' ? 2U : 1U;
    return std::min(at + 1, text_.size());
  }

  std::string_view text_;
  Prose& prose_;
  Restarts& restarts_;
  Scanner scanner_;
  TagReader tags_;
  std::vector<Frame> frames_;
};

}  // namespace

void read_razor(std::string_view text, Prose& prose, Restarts& restarts) {
  RazorReader(text, prose, restarts).read();
}

}  // namespace emend::document
