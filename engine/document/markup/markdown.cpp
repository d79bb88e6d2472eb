#include "document/markup/markdown.h"

#include <cstdint>
#include <vector>

#include "document/code/source_code.h"
#include "document/markup/html.h"
#include "document/markup/markdown_metadata.h"

namespace emend::document {
namespace {

constexpr size_t kCodeIndent = 4;

// A place in a line, counted in columns too, since a tab may be used up in parts.
struct LinePosition {
  std::string_view line;
  size_t at = 0;      // The first byte that is not blank.
  size_t column = 0;  // Its column.
  size_t margin = 0;  // The columns that containers have taken.

  void skip_to_text() {
    for (; at < line.size() && is_blank(line[at]); ++at) {
      column += line[at] == '\t' ? kCodeIndent - column % kCodeIndent : 1;
    }
  }

  // Passes a container's mark and the one space that belongs to it.
  void take_mark(size_t length) {
    at += length;
    column += length;
    margin = column + 1;
    skip_to_text();
  }

  size_t indent() const { return column - std::min(column, margin); }
  std::string_view rest() const { return slice(line, at); }
};

bool is_rule_or_underline(std::string_view rest) {
  const char mark = byte_at(rest, 0);
  return (mark == '-' || mark == '*' || mark == '_' || mark == '=') && rest.size() >= 2 &&
         skip_while(rest, 0, [mark](char byte) { return byte == mark || is_blank(byte); }) ==
             rest.size();
}

size_t list_mark_length(std::string_view rest, bool in_paragraph) {
  constexpr size_t kMostDigits = 9;
  const size_t digits = skip_while(slice(rest, 0, kMostDigits), 0, is_ascii_digit);
  const char mark = byte_at(rest, digits);
  const bool is_mark =
      digits > 0 ? (mark == '.' || mark == ')') && (!in_paragraph || rest.substr(0, digits) == "1")
                 : mark == '-' || mark == '*' || mark == '+' || (mark == ':' && rest.size() > 2);
  return is_mark && (digits + 1 == rest.size() ? !in_paragraph : is_blank(rest[digits + 1]))
             ? digits + 1
             : 0;
}

// The length of `[label]:`, or 0.
size_t definition_label_length(std::string_view rest) {
  const size_t close = rest.starts_with('[') ? find_within(rest, "]", 1, kInlineReach) : kNowhere;
  return close != kNowhere && byte_at(rest, close + 1) == ':' ? close + 2 : 0;
}

class MarkdownBlocks {
 public:
  MarkdownBlocks(std::string_view text, Prose& prose, Restarts& restarts, MarkdownDialect dialect)
      : text_(text),
        prose_(restarts.is_seeking() ? nullptr : &prose),
        restarts_(restarts),
        dialect_(dialect),
        lines_(text) {
    if (!restarts.state().is_within && is_front_matter_fence(lines_.line()))
      read_front_matter(lines_, prose);
  }

  void read() {
    for (; !lines_.done(); lines_.next()) {
      if (restarts_.is_seeking() && is_restart() && restarts_.offer(lines_.begin())) return;
      read_line();
    }
    close_leaf();
  }

 private:
  enum class Leaf : uint8_t { kNone, kParagraph, kFence, kHtml, kScript };

  static constexpr size_t kQuote = 0;  // In `containers_`; other values are an item's indent.

  // Whether this line closes all that is open, and reads the same as the first line of a text.
  bool is_restart() const {
    const std::string_view line = lines_.line();
    if (line.empty() || is_ascii_space(line[0]) || prose_fence_ != 0) return false;
    if (line[0] == '>' && !containers_.empty() && containers_.front() == kQuote) return false;
    return leaf_ == Leaf::kNone ||
           (leaf_ == Leaf::kParagraph && !is_rule_or_underline(line) &&
            (line.starts_with("- ") || line.starts_with("* ") || line.starts_with("# ")));
  }

  void read_line() {
    LinePosition position{lines_.line()};
    position.skip_to_text();
    const size_t matched = match_containers(position);
    if (leaf_ != Leaf::kNone && leaf_ != Leaf::kParagraph) {
      if (matched == containers_.size()) {
        continue_verbatim(position);
        return;
      }
      close_leaf();
    }
    if (dialect_ == MarkdownDialect::kLiterateHaskell && lines_.line().starts_with('>')) {
      close_to(0);
      if (prose_ != nullptr) read_comments_of_example("haskell", lines_.line(), *prose_);
      return;
    }
    size_t depth = matched;
    while (depth < kMaxNesting && !is_code(position) && open_container(position, depth)) ++depth;
    const std::string_view rest = position.rest();
    if (rest.empty()) {
      close_to(depth);
    } else if (is_code(position) ? leaf_ == Leaf::kParagraph : !open_leaf(position, depth)) {
      if (leaf_ != Leaf::kParagraph) {
        begin_leaf(Leaf::kParagraph, rest, depth);
        const bool is_in_item = !containers_.empty() && containers_.back() != kQuote;
        paragraph_kind_ = is_in_item ? BlockKind::kListItem : BlockKind::kParagraph;
      }
      leaf_end_ = lines_.end();
    } else if (leaf_ == Leaf::kNone) {
      containers_.resize(std::min(depth, containers_.size()));
    }
  }

  bool is_code(const LinePosition& position) const {
    return position.indent() >= kCodeIndent && dialect_ != MarkdownDialect::kMdx;
  }

  size_t match_containers(LinePosition& position) const {
    size_t matched = 0;
    for (; matched < containers_.size(); ++matched) {
      const size_t width = containers_[matched];
      if (width == kQuote) {
        if (position.indent() >= kCodeIndent || !position.rest().starts_with('>')) break;
        position.take_mark(1);
      } else if (position.indent() >= width || position.rest().empty()) {
        position.margin += width;
      } else {
        break;
      }
    }
    return matched;
  }

  bool open_container(LinePosition& position, size_t depth) {
    const std::string_view rest = position.rest();
    if (rest.empty() || is_ascii_letter(rest[0])) return false;
    const size_t outer_margin = position.margin;
    const size_t label = rest.starts_with("[^") ? definition_label_length(rest) : 0;
    if (rest[0] == '>') {
      position.take_mark(1);
      push_container(depth, kQuote);
    } else if (label != 0 || rest.starts_with("!!! ") || rest.starts_with("??? ") ||
               rest.starts_with("???+ ") || rest.starts_with("=== \"")) {
      // A footnote, or one of MkDocs' boxes with its type and title. What they hold is indented.
      position.take_mark(label != 0 ? label : find_or_end(rest, "\"", 0));
      position.margin = position.column;
      push_container(depth, kCodeIndent);
    } else if (const size_t length =
                   list_mark_length(rest, leaf_ == Leaf::kParagraph && depth == containers_.size());
               length != 0 && (depth >= kDeepestRule || !is_rule_or_underline(rest))) {
      position.take_mark(length);
      if (position.indent() < kCodeIndent && !position.rest().empty()) {
        position.margin = position.column;
      }
      push_container(depth, std::max(position.margin, outer_margin + 1) - outer_margin);
    } else {
      return false;
    }
    return true;
  }

  void push_container(size_t depth, size_t width) {
    close_to(depth);
    containers_.push_back(width);
  }

  // Returns false if the line is a paragraph's.
  bool open_leaf(const LinePosition& position, size_t depth) {
    const std::string_view rest = position.rest();
    switch (rest[0]) {
      case '#':
        return open_heading(rest, depth);
      case '`':
      case '~':
      case '$':
        return open_fence(rest, depth);
      case '<':
        return open_html(rest, depth);
      case '[':
        return leaf_ != Leaf::kParagraph && open_definition(rest, depth);
      case ':':
        return rest.starts_with(":::") && single_line(after_directive_name(rest, 0), depth);
      case '|':  // A row is read alone, so that a stray backtick stays within it.
        return single_line(rest, depth, BlockKind::kCell);
      case 'i':
      case 'e':
        if (leaf_ == Leaf::kNone && depth == 0 && is_script(rest)) {
          begin_leaf(Leaf::kScript, rest, depth);
          return true;
        }
        return false;
      default:
        if (!is_rule_or_underline(rest)) return false;
        if (contains("=-", rest[0]) && !contains(trim(rest), ' ') && depth == containers_.size()) {
          paragraph_kind_ = BlockKind::kHeading;
        }
        return single_line({}, depth);
    }
  }

  bool is_script(std::string_view rest) const {
    if (dialect_ == MarkdownDialect::kMdx) {
      return rest.starts_with("import ") || rest.starts_with("export ");
    }
    return rest.starts_with("import ") &&
           (rest.find(" from '") != kNowhere || rest.find(" from \"") != kNowhere);
  }

  static std::string_view after_directive_name(std::string_view rest, size_t at) {
    const size_t name = skip_blanks(rest, skip_repeats(rest, at, ':'));
    const size_t end =
        byte_at(rest, name) == '{'
            ? find_past(rest, "}", name)
            : skip_while(rest, name, [](char byte) { return is_word_byte(byte) || byte == '-'; });
    return slice(rest, end);
  }

  bool single_line(std::string_view text, size_t depth, BlockKind kind = BlockKind::kFragment) {
    close_to(depth);
    if (prose_ != nullptr && !text.empty()) read_inline(text, kind);
    return true;
  }

  void read_inline(std::string_view text, BlockKind kind) {
    // A heading's anchor is made from its words, unless it is given as {#name}.
    if (kind == BlockKind::kHeading && !contains(text, "{#")) prose_->pin(text, Pin::kAnchor);
    read_markdown_inline(text, kind, *prose_, dialect_);
  }

  bool open_heading(std::string_view rest, size_t depth) {
    constexpr size_t kDeepestHeading = 6;
    const size_t level = skip_repeats(rest, 0, '#');
    return level <= kDeepestHeading && (level == rest.size() || is_blank(rest[level])) &&
           single_line(rest.substr(level), depth, BlockKind::kHeading);
  }

  bool open_definition(std::string_view rest, size_t depth) {
    const size_t label = definition_label_length(rest);
    if (label == 0) return false;
    const size_t title = skip_blanks(rest, skip_while(rest, skip_blanks(rest, label),
                                                      [](char byte) { return !is_blank(byte); }));
    return (title == rest.size() || std::string_view("\"'(").find(rest[title]) != kNowhere) &&
           single_line(rest.substr(title), depth);
  }

  bool open_fence(std::string_view rest, size_t depth) {
    const char mark = rest[0];
    const size_t length = skip_repeats(rest, 0, mark);
    const std::string_view info = trim(rest.substr(length));
    if (mark == '$' ? length != 2 || !info.empty()
                    : length < 3 || (mark == '`' && info.find('`') != kNowhere)) {
      return false;
    }
    if (mark == '`' && info.empty() && length == prose_fence_) {
      prose_fence_ = 0;
      return single_line({}, depth);
    }
    if (mark == '`' && prose_fence_ == 0 &&
        is_listed(info.substr(0, info.find(' ')),
                  "{note} {tip} {warning} {important} {caution} {hint} {danger} {attention} "
                  "{admonition} {seealso}")) {
      prose_fence_ = length;  // MyST's boxes hold Markdown.
      return single_line(after_directive_name(info, 0), depth);
    }
    begin_leaf(Leaf::kFence, rest, depth);
    closer_ = rest.substr(0, length);
    fence_info_ = info;
    leaf_begin_ = leaf_end_ = lines_.next_begin();
    return true;
  }

  bool open_html(std::string_view rest, size_t depth) {
    const size_t name_begin = rest.starts_with("</") ? 2 : 1;
    const size_t name_end = skip_while(rest, name_begin, is_ascii_alphanumeric);
    const std::string name = to_ascii_lower(slice(rest, name_begin, name_end));
    const bool named =
        name_end == rest.size() || std::string_view(" \t>/").find(rest[name_end]) != kNowhere;
    std::string_view closer;
    if (rest.starts_with("<!--") || rest.starts_with("<?")) {
      closer = rest[1] == '!' ? "-->" : "?>";
    } else if (named && name_begin == 1 && is_listed(name, "pre script style")) {
      closer = name == "pre" ? "</pre>" : (name == "script" ? "</script>" : "</style>");
    } else {
      // Other elements are read as part of a paragraph: their authors mix Markdown in.
      return false;
    }
    begin_leaf(Leaf::kHtml, rest, depth);
    closer_ = closer;
    continue_html(rest);
    return true;
  }

  void continue_verbatim(const LinePosition& position) {
    const std::string_view rest = position.rest();
    if (leaf_ == Leaf::kHtml) {
      continue_html(rest);
    } else if (leaf_ == Leaf::kScript ? rest.empty() : closes_fence(position)) {
      close_leaf();
    } else {
      leaf_end_ = lines_.end();
    }
  }

  bool closes_fence(const LinePosition& position) const {
    const std::string_view rest = position.rest();
    if (closer_[0] == '$') return rest.empty() || rest.find("$$") != kNowhere;
    return rest.starts_with(closer_) && !is_code(position) &&
           skip_blanks(rest, skip_repeats(rest, 0, closer_[0])) == rest.size();
  }

  void continue_html(std::string_view rest) {
    leaf_end_ = lines_.end();
    const bool element = closer_.starts_with("</");
    if ((element ? find_closing_tag(rest, 0, slice(closer_, 2, closer_.size() - 1))
                 : rest.find(closer_)) < rest.size()) {
      close_leaf();
    }
  }

  void begin_leaf(Leaf leaf, std::string_view rest, size_t depth) {
    close_to(depth);
    leaf_ = leaf;
    leaf_begin_ = offset_in(text_, rest);
  }

  void close_to(size_t depth) {
    close_leaf();
    containers_.resize(std::min(depth, containers_.size()));
  }

  void close_leaf() {
    const Leaf leaf = std::exchange(leaf_, Leaf::kNone);
    if (prose_ == nullptr) return;
    const std::string_view content = slice(text_, leaf_begin_, leaf_end_);
    if (leaf == Leaf::kParagraph) read_inline(content, paragraph_kind_);
    if (leaf == Leaf::kFence) read_fenced_block(fence_info_, content, *prose_);
    if (leaf == Leaf::kHtml) {
      prose_->begin_block(BlockKind::kFragment);
      read_embedded_markup(content, *prose_, MarkupDialect::kInMarkdown);
    }
  }

  // Looking for a rule costs a pass over the line, which `- - - - x` would ask for at each level.
  static constexpr size_t kDeepestRule = 16;

  std::string_view text_;
  Prose* prose_;  // Null while only the structure is followed.
  Restarts& restarts_;
  MarkdownDialect dialect_;
  LineCursor lines_;
  std::vector<size_t> containers_;
  Leaf leaf_ = Leaf::kNone;
  size_t leaf_begin_ = 0;
  size_t leaf_end_ = 0;
  std::string_view closer_;
  std::string_view fence_info_;
  BlockKind paragraph_kind_ = BlockKind::kParagraph;
  size_t prose_fence_ = 0;  // The length of the open fence that holds prose.
};

}  // namespace

void read_markdown(std::string_view text, Prose& prose, Restarts& restarts,
                   MarkdownDialect dialect) {
  MarkdownBlocks(text, prose, restarts, dialect).read();
}

}  // namespace emend::document
