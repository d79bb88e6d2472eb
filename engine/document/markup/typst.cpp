// Typst. Markup and code nest in each other: `#` starts code, and `[` within code starts markup.

#include <vector>

#include "document/code/comments.h"
#include "document/code/source_code.h"
#include "document/readers.h"

namespace emend::document {
namespace {

bool is_typst_name_byte(char byte) { return is_name_byte(byte) || byte == '-'; }

class TypstReader {
 public:
  TypstReader(std::string_view text, Prose& prose, Restarts& restarts)
      : text_(text), prose_(prose), restarts_(restarts), scanner_(text, prose) {}

  void read() {
    static constexpr ByteSet kMarks("\r\n#[]\\`$<@*_/:~");
    for (size_t at = read_line_start(0); at < text_.size();) {
      if (is_in_code()) {
        at = read_code(at);
      } else if (at = kMarks.find(text_, at); at < text_.size()) {
        at = read_markup_mark(at);
      }
    }
    if (restarts_.found()) return;
    if (is_in_code()) scanner_.drop(code_begin_, text_.size());
    scanner_.finish();
  }

 private:
  enum class Part : uint8_t {
    kContent,     // [markup]
    kBrackets,    // Brackets that are only text.
    kGroup,       // (code) or {code}
    kExpression,  // #name.field(arguments)[content]
    kControl,     // #if, #for and #while, which end with their last block.
    kStatement,   // #let, #show and the like, which end with their line.
    kSetting,     // #set and `#show:`, whose language lasts after them.
  };

  struct Frame {
    Part part;
    std::string_view language;  // To restore at its end.
    std::string_view callee = {};
  };

  bool is_in_code() const { return !frames_.empty() && frames_.back().part > Part::kBrackets; }

  void open(Part part, std::string_view callee = {}) {
    if (frames_.size() == kMaxNesting) frames_.erase(frames_.begin());
    frames_.push_back({part, prose_.language(), callee});
  }

  // Ends the innermost frame just before `end`.
  size_t close(size_t end) {
    scanner_.drop(is_in_code() ? code_begin_ : end - 1, end);
    const Frame frame = frames_.back();
    frames_.pop_back();
    if (frame.part != Part::kSetting && frame.callee.empty()) prose_.set_language(frame.language);
    code_begin_ = end;
    return end;
  }

  size_t read_markup_mark(size_t at) {
    const char next = byte_at(text_, at + 1);
    switch (text_[at]) {
      case '#':
        return open_code(at);
      case '[':
        if (!frames_.empty()) open(Part::kBrackets);
        return at + 1;
      case ']':
        return frames_.empty() ? at + 1 : close_content(at);
      case '\\':
        if (next == 'u' && byte_at(text_, at + 2) == '{') return read_code_point(at);
        return scanner_.pass(at, at + 1) + (is_punctuation(next) ? 1 : 0);
      case '`':
        return read_raw(at, at);
      case '$':
        return scanner_.drop_with_ending(at, skip_maths(at));
      case '<':
      case '@':
        return read_label(at);
      case '*':
      case '_':
        return is_within_word(text_, at, at + 1) ? at + 1 : scanner_.pass(at, at + 1);
      case '/':
        return next == '/' || next == '*' ? read_comment(at, at) : at + 1;
      case ':':
        return skip_url(text_, at);
      case '~':
        return scanner_.pass(at, at + 1);
      default:
        return read_line_end(at);
    }
  }

  size_t read_code_point(size_t at) {
    const Escape escape = parse_escape(text_, at);
    return escape.text.empty() ? scanner_.drop(at, escape.end)
                               : scanner_.replace(at, escape.end, escape.text);
  }

  size_t read_line_end(size_t at) {
    size_t next = after_line_end(text_, at);
    const bool ends_paragraph = is_line_end(byte_at(text_, skip_blanks(text_, next)));
    if (ends_paragraph) {
      next = skip_spaces(text_, next);
      while (!is_line_end(text_[next - 1])) --next;
      if (frames_.empty() && restarts_.offer(next)) return text_.size();
    }
    if (ends_paragraph || prose_.block_kind() == BlockKind::kHeading)
      scanner_.begin_block(next, next, BlockKind::kParagraph);
    return read_line_start(next);
  }

  size_t read_line_start(size_t at) {
    const size_t mark = skip_blanks(text_, at);
    const size_t equals = skip_repeats(text_, mark, '=');
    if (equals > mark && byte_at(text_, equals) == ' ')
      return scanner_.begin_block(at, equals, BlockKind::kHeading);
    const size_t digits = skip_while(text_, mark, is_ascii_digit);
    const bool is_item = contains(digits > mark ? "." : "-+/", byte_at(text_, digits)) &&
                         byte_at(text_, digits + 1) == ' ';
    return is_item ? scanner_.begin_block(at, digits + 1, BlockKind::kListItem) : at;
  }

  // <label> and @reference.
  size_t read_label(size_t at) {
    size_t end = skip_while(text_, at + 1, [](char byte) {
      return is_typst_name_byte(byte) || byte == ':' || byte == '.';
    });
    if (text_[at] == '<') return byte_at(text_, end) == '>' ? scanner_.drop(at, end + 1) : at + 1;
    if (is_word_byte(byte_at(text_, at - 1))) return end;  // An address.
    while (text_[end - 1] == '.' || text_[end - 1] == ':') --end;
    return scanner_.drop(at, end);
  }

  // A blank line ends a formula that was left open.
  size_t skip_maths(size_t at) const {
    static constexpr ByteSet kMarks("$\\\r\n");
    for (at = kMarks.find(text_, at + 1); at < text_.size(); at = kMarks.find(text_, at)) {
      if (text_[at] == '$') return at + 1;
      if (text_[at] == '\\') {
        at += byte_at(text_, at + 1) == '$' ? 2U : 1U;
      } else if (const size_t next = after_line_end(text_, at);
                 is_line_end(byte_at(text_, skip_blanks(text_, next)))) {
        return at;
      } else {
        at = next;
      }
    }
    return text_.size();
  }

  // `from` is where what is left out begins, here and in read_comment().
  size_t read_raw(size_t from, size_t at) {
    const size_t content = skip_repeats(text_, at, '`');
    const std::string_view fence = slice(text_, at, std::min(content, at + kInlineReach));
    if (fence.size() < 3) {
      const size_t close =
          fence.size() == 1 ? find_within(text_, "`", content, kInlineReach) : kNowhere;
      return scanner_.drop_with_ending(from, close == kNowhere ? content : close + 1);
    }
    const size_t close = std::min(find_within(text_, fence, content, text_.size()), text_.size());
    const size_t end = scanner_.drop(from, skip_repeats(text_, close, '`'));
    const size_t code = skip_while(text_, content, is_typst_name_byte);
    const BlockKind kind = prose_.block_kind();
    read_comments_of_example(slice(text_, content, code), slice(text_, code, close), prose_);
    prose_.begin_block(kind);
    return end;
  }

  size_t read_comment(size_t from, size_t at) {
    const bool is_line = text_[at + 1] == '/';
    const size_t close = is_line ? find_line_end(text_, at) : find_or_end(text_, "*/", at + 2);
    const size_t end = scanner_.drop(from, is_line ? close : close + 2);
    const std::string_view comment = slice(text_, at + 2, close);
    if (!contains(comment, '#')) CommentReader(prose_, SpanKind::kString).read(comment);
    return end;
  }

  size_t open_code(size_t at) {
    const size_t end = skip_while(text_, at + 1, is_typst_name_byte);
    const std::string_view name = slice(text_, at + 1, end);
    if (name.empty() && !contains("({[\"", byte_at(text_, end))) return at + 1;
    code_begin_ = scanner_.drop(at, at);
    if (name == "set" || (name == "show" && byte_at(text_, skip_blanks(text_, end)) == ':')) {
      open(Part::kSetting);
    } else if (is_listed(name, "let show import include return")) {
      open(Part::kStatement);
    } else if (is_listed(name, "if for while")) {
      open(Part::kControl);
    } else {
      open(Part::kExpression);
      return name == "context" ? skip_blanks(text_, end) : at + 1;
    }
    return end;
  }

  // Whether the code that `#` started goes on at `at`.
  bool continues_code(size_t at) const {
    const char byte = text_[at];
    const char before = text_[at - 1];
    switch (frames_.back().part) {
      case Part::kExpression:
        if (before == '#' || before == ' ' || before == '.')
          return is_word_byte(byte) || contains("_({[\"", byte);
        return byte == '(' || byte == '[' ||
               (byte == '.' && is_ascii_letter(byte_at(text_, at + 1)));
      case Part::kControl:
        if (before == ']' || before == '}') return has_at(text_, skip_blanks(text_, at), "else");
        [[fallthrough]];
      case Part::kStatement:
      case Part::kSetting:
        return !is_line_end(byte) && byte != ';' && byte != ']';
      default:
        return !is_line_end(byte) || !resumes_prose(at);
    }
  }

  // A heading or a sentence after a blank line shows that a bracket was left open.
  bool resumes_prose(size_t line_end) const {
    const size_t blank = after_line_end(text_, line_end);
    const size_t next = after_line_end(text_, blank);
    return is_line_end(byte_at(text_, blank)) &&
           (is_ascii_upper(byte_at(text_, next)) || byte_at(text_, next) == '=');
  }

  size_t read_code(size_t at) {
    if (!continues_code(at)) return close(at);
    const char byte = text_[at];
    if (is_name_byte(byte)) return read_name(at);
    switch (byte) {
      case '(':
      case '{':
        open(Part::kGroup, byte == '(' ? callee_before(at) : std::string_view());
        return at + 1;
      case ')':
      case '}':
      case ']':
        return frames_.back().part == Part::kGroup ? close(at + 1) : at + 1;
      case '[':
        return open_content(at);
      case '"':
        return read_string(at);
      case '`':
        return code_begin_ = read_raw(code_begin_, at);
      case '$':
        return skip_maths(at);
      case '/':
        return contains("/*", byte_at(text_, at + 1)) ? code_begin_ = read_comment(code_begin_, at)
                                                      : at + 1;
      default:
        return at + 1;
    }
  }

  size_t read_name(size_t at) {
    const size_t end = skip_while(text_, at, is_typst_name_byte);
    name_ = slice(text_, at, end);
    return end;
  }

  std::string_view callee_before(size_t at) const {
    return name_.data() + name_.size() == text_.data() + at ? name_ : std::string_view();
  }

  // The name of the argument whose value starts at `at`, or nothing.
  std::string_view argument_before(size_t at) const {
    if (name_.empty()) return {};
    const size_t colon = offset_in(text_, name_) + name_.size();
    return byte_at(text_, colon) == ':' && at - colon <= kInlineReach &&
                   skip_spaces(text_, colon + 1) == at
               ? name_
               : std::string_view();
  }

  // Content that is an argument in parentheses stands on its own, as a cell or a caption does.
  size_t open_content(size_t at) {
    if (frames_.back().part != Part::kExpression) {
      const BlockKind kind =
          argument_before(at) == "caption" ? BlockKind::kCaption : BlockKind::kFragment;
      scanner_.begin_block(code_begin_, at + 1, kind);
    } else if (is_listed(callee_before(at), "strong emph underline smallcaps")) {
      scanner_.pass(code_begin_, at + 1);
    } else {
      scanner_.drop(code_begin_, at + 1);
    }
    open(Part::kContent);
    return read_line_start(at + 1);
  }

  size_t close_content(size_t at) {
    if (frames_.back().part == Part::kBrackets) {
      frames_.pop_back();
      return at + 1;
    }
    return close(at + 1);
  }

  size_t read_string(size_t at) {
    static constexpr ByteSet kMarks("\"\\\r\n");
    size_t close = kMarks.find(text_, at + 1);
    while (byte_at(text_, close) == '\\')
      close = kMarks.find(text_, close + (is_line_end(byte_at(text_, close + 1)) ? 1 : 2));
    const std::string_view content = slice(text_, at + 1, close);
    const std::string_view argument = argument_before(at);
    const size_t end = code_begin_ =
        scanner_.drop(code_begin_, close + (byte_at(text_, close) == '"' ? 1 : 0));
    if (argument == "lang" || argument == "region") {
      if (is_listed(frames_.back().callee, "text with")) declare(argument, content);
    } else if (is_listed(argument, "title subtitle caption abstract description alt summary")) {
      prose_.begin_block(BlockKind::kFragment);
      read_string_literal(content, {.kind = SpanKind::kProse}, prose_);
    } else if (contains(content, ' ') && argument != "font" &&
               !is_listed(frames_.back().callee, "raw regex image read")) {
      prose_.pin(content, Pin::kCode);
      read_string_literal(content, {}, prose_);
    }
    return end;
  }

  void declare(std::string_view argument, std::string_view value) {
    const std::string language(prose_.language().substr(0, prose_.language().find('-')));
    if (argument == "lang") return prose_.set_language(value);
    if (value.size() != 2 || language.empty()) return;
    prose_.set_language(language + '-' + to_ascii_upper(value[0]) + to_ascii_upper(value[1]));
  }

  std::string_view text_;
  Prose& prose_;
  Restarts& restarts_;
  Scanner scanner_;
  std::vector<Frame> frames_;
  size_t code_begin_ = 0;
  std::string_view name_;  // The latest in code.
};

}  // namespace

void read_typst(std::string_view text, Prose& prose, Restarts& restarts) {
  TypstReader(text, prose, restarts).read();
}

}  // namespace emend::document
