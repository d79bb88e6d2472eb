#include "document/code/comments.h"
#include "document/code/source_code.h"
#include "document/readers.h"

namespace emend::document {
namespace {

class OrgInline {
 public:
  OrgInline(std::string_view text, Prose& prose) : text_(text), scanner_(text, prose) {}

  void read() {
    static constexpr ByteSet kMarks("=~/*_+[<{@\\$:");
    scanner_.read_marks(kMarks, [this](size_t at) { return read_mark(at); });
  }

 private:
  size_t read_mark(size_t at) {
    switch (text_[at]) {
      case '[':
        return read_bracket(at);
      case '<':  // A target or a time stamp.
        return byte_at(text_, at + 1) == '<' || is_ascii_digit(byte_at(text_, at + 1))
                   ? drop_through(at, ">")
                   : at + 1;
      case '{':
        return has_at(text_, at, "{{{") ? drop_through(at, "}}}") : at + 1;
      case '@':
        return has_at(text_, at, "@@") ? drop_through(at, "@@") : at + 1;
      case '\\':
        return read_latex_fragment(at);
      case ':':
        return skip_url(text_, at);
      default:
        return read_emphasis(at);
    }
  }

  size_t drop_through(size_t at, std::string_view closer) {
    const size_t close = find_within(text_, closer, at + 2, kInlineReach);
    return close == kNowhere ? at + 1 : scanner_.drop_with_ending(at, close + closer.size());
  }

  // [[target][text]], [fn:label:text], [cite:@key] and time stamps.
  size_t read_bracket(size_t at) {
    if (has_at(text_, at, "[fn:"))
      return scanner_.drop(at, skip_while(text_, at + 4, [](char byte) {
                             return is_name_byte(byte) || byte == '-';
                           }));
    const char next = byte_at(text_, at + 1);
    return next == '[' || is_ascii_digit(next) || has_at(text_, at, "[cite") ? drop_through(at, "]")
                                                                             : at + 1;
  }

  size_t read_latex_fragment(size_t at) {
    const char next = byte_at(text_, at + 1);
    if (next == '(' || next == '[') return drop_through(at, next == '(' ? "\\)" : "\\]");
    const size_t name_end = skip_while(text_, at + 1, is_ascii_letter);
    const size_t end = byte_at(text_, name_end) == '{' ? skip_brackets(text_, name_end) : name_end;
    return scanner_.drop(at, end == kNowhere ? name_end : end);
  }

  size_t read_emphasis(size_t at) {
    const char mark = text_[at];
    if (at == closing_mark_) return scanner_.pass(at, at + 1);
    if (mark == '_' && at >= 3 && has_at(text_, at - 3, "src") &&
        !is_word_byte(byte_at(text_, at - 4)))
      return std::max(at + 1, drop_through(at - 3, "}"));
    if (has_at(text_, at, "$$")) return drop_through(at, "$$");
    const char before = at == 0 ? ' ' : text_[at - 1];
    if ((is_word_byte(before) && !is_high_byte(before)) || before == '.' ||
        is_ascii_space(byte_at(text_, at + 1)))
      return at + 1;
    const std::string_view near = slice(text_, 0, at + kInlineReach);
    for (size_t close = near.find(mark, at + 2); close != kNowhere;
         close = near.find(mark, close + 1)) {
      if (is_ascii_space(text_[close - 1]) || is_ascii_alphanumeric(byte_at(text_, close + 1)))
        continue;
      if (contains("=~$", mark)) return scanner_.drop_with_ending(at, close + 1);
      if (mark == '/') closing_mark_ = close;
      return scanner_.pass(at, at + 1);
    }
    return mark == '_' && !is_word_byte(byte_at(text_, at + 1)) ? scanner_.drop(at, at + 1)
                                                                : at + 1;
  }

  std::string_view text_;
  Scanner scanner_;
  size_t closing_mark_ = kNowhere;  // Left in, a slash would make a path of /very/.
};

// A headline without its stars, state and tags.
std::string_view org_headline_text(std::string_view line) {
  line = trim(line.substr(skip_repeats(line, 0, '*')));
  const std::string_view state = line.substr(0, line.find(' '));
  if (is_listed(state, "TODO DONE NEXT WAITING CANCELLED COMMENT"))
    line.remove_prefix(state.size());
  const size_t last = line.find_last_of(" \t") + 1;
  return line.ends_with(':') && line[last] == ':' ? line.substr(0, last) : line;
}

class OrgBlocks {
 public:
  OrgBlocks(std::string_view text, Prose& prose) : text_(text), prose_(prose), lines_(text) {}

  void read(Restarts& restarts) {
    for (; !lines_.done(); lines_.next()) {
      const std::string_view line = trim(lines_.line());
      if (is_item(line)) end_paragraph();
      if (paragraph_ == kNowhere && restarts.offer(lines_.begin())) return;
      if (is_structure(line)) {
        end_paragraph();
        read_structure(line);
      } else if (paragraph_ == kNowhere) {
        paragraph_ = lines_.begin();
      }
    }
    end_paragraph();
  }

 private:
  static bool is_item(std::string_view line) {
    const size_t digits = skip_while(line, 0, is_ascii_digit);
    return contains(digits > 0 ? ".)" : "-+", byte_at(line, digits)) &&
           byte_at(line, digits + 1) == ' ';
  }

  void read_inline(std::string_view text, BlockKind kind) {
    if (kind == BlockKind::kHeading) prose_.pin(text, Pin::kAnchor);
    prose_.begin_block(kind);
    OrgInline(text, prose_).read();
  }

  bool is_headline() const {
    return lines_.line().starts_with('*') &&
           byte_at(lines_.line(), skip_repeats(lines_.line(), 0, '*')) == ' ';
  }

  bool is_structure(std::string_view line) const {
    const std::string_view first = line.substr(0, line.find_first_of(" \t"));
    return line.empty() || line.starts_with("#+") || first == "#" ||
           (first.starts_with(':') && first.ends_with(':')) || line.starts_with('|') ||
           line.starts_with("\\begin{") || is_headline() ||
           (first.ends_with(':') && is_listed(first, "SCHEDULED: DEADLINE: CLOSED: CLOCK:"));
  }

  void read_structure(std::string_view line) {
    if (line.starts_with("#+")) {
      read_keyword(line.substr(2));
    } else if (line.starts_with('#')) {
      read_hidden_comment(line, prose_);
    } else if (line.starts_with('|')) {
      read_inline(line, BlockKind::kCell);
    } else if (line.starts_with('\\')) {
      skip_to("\\end" + to_ascii_lower(slice(line, line.find('{'), find_past(line, "}", 0))), line);
    } else if (is_headline()) {
      read_inline(org_headline_text(line), BlockKind::kHeading);
    } else if (equals_folded(line, ":logbook:")) {
      skip_to(":end:", line);
    }
  }

  void read_keyword(std::string_view line) {
    const std::string name = to_ascii_lower(line.substr(0, skip_while(line, 0, is_name_byte)));
    const std::string_view value = trim(slice(line, name.size() + 1));
    if (name == "language") prose_.set_language(value);
    if (is_listed(name, "title subtitle caption description"))
      read_inline(value, BlockKind::kCaption);
    const size_t body = lines_.next_begin();
    if (is_listed(name,
                  "begin_src begin_example begin_export begin_comment begin_latex begin_html"))
      skip_to("#+end" + name.substr(name.find('_')), line);
    if (name == "begin_src") {
      const bool is_closed = starts_with_folded(trim_start(lines_.line()), "#+end");
      read_comments_of_example(value.substr(0, value.find(' ')),
                               slice(text_, body, is_closed ? lines_.begin() : lines_.end()),
                               prose_);
    }
  }

  // A headline ends a block that was left open.
  void skip_to(const std::string& closer, std::string_view first_line) {
    if (contains(first_line, closer)) return;
    for (LineCursor before = lines_; lines_.next(), !lines_.done(); before = lines_) {
      if (starts_with_folded(trim_start(lines_.line()), closer)) return;
      if (is_headline()) {
        lines_ = before;
        return;
      }
    }
  }

  void end_paragraph() {
    if (paragraph_ == kNowhere) return;
    const std::string_view text = slice(text_, std::exchange(paragraph_, kNowhere), lines_.begin());
    read_inline(text, is_item(trim_start(text)) ? BlockKind::kListItem : BlockKind::kParagraph);
  }

  std::string_view text_;
  Prose& prose_;
  LineCursor lines_;
  size_t paragraph_ = kNowhere;
};

}  // namespace

void read_org(std::string_view text, Prose& prose, Restarts& restarts) {
  OrgBlocks(text, prose).read(restarts);
}

}  // namespace emend::document
