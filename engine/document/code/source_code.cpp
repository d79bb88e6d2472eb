#include "document/code/source_code.h"

#include <algorithm>

#include "document/code/comments.h"
#include "document/code/delimiters.h"
#include "document/code/jsx.h"
#include "document/code/yaml_commands.h"
#include "document/markup/html.h"
#include "document/readers.h"

namespace emend::document {
namespace {

constexpr std::string_view kStartsInHtml = "html";

class SourceReader {
 public:
  SourceReader(std::string_view text, const Syntax& syntax, Prose& prose, Restarts& restarts,
               bool only_comments = false)
      : text_(text),
        syntax_(syntax),
        prepared_(prepared_syntax(syntax)),
        prose_(prose),
        restarts_(restarts),
        only_comments_(only_comments),
        comments_(prose),
        searches_(restarts),
        jsx_(text, prose, restarts),
        commands_(text, prose, restarts.state().flags / 2),
        in_tag_(restarts.state().flags % 2 != 0) {}

  void read() {
    size_t at = 0;
    if (!restarts_.state().is_within) {
      if (text_.starts_with("#!") && !text_.starts_with("#!["))
        at = cut(0, find_line_end(text_, 0));
      if (restarts_.state().variant == kStartsInHtml) at = read_html(at);
    }
    while (at < text_.size()) {
      // The next mark may be much further away than the next restart point.
      const std::string_view near =
          restarts_.is_seeking() ? slice(text_, 0, at + kRestartReach) : text_;
      const size_t mark =
          (jsx_.is_open() ? prepared_.marks_within_jsx : prepared_.marks).find(near, at);
      if (restarts_.is_seeking() && offer_restart(at, mark)) return;
      at = mark < near.size() ? read_mark(mark) : mark;
    }
    cut(text_.size(), text_.size());
  }

 private:
  // Offers the first line between `at` and `mark` that starts with code, or in a data file with a
  // string. Such a line ends any comment, and nothing after it looks further back.
  bool offer_restart(size_t at, size_t mark) {
    if (jsx_.is_open()) return false;
    const bool is_data = syntax_.has(Syntax::kBareText);
    const size_t limit = is_data && byte_at(text_, mark) == '"' ? mark + 1 : start_of_prefix(mark);
    const std::string_view code = slice(text_, 0, limit);
    for (at = find_line_end(code, std::min(at, limit)); at < code.size();
         at = find_line_end(code, at)) {
      at = skip_spaces(code, at);
      const size_t line = line_start_before(code, at);
      if (at == code.size() || line == kNowhere || line < no_regex_before_ ||
          !restarts_.wants(line))
        continue;
      if (syntax_.has(Syntax::kCommandKeys)) commands_.pin_lines_before(line);
      if (is_doc_attribute(at) || starts_within_doc_attribute(line)) continue;
      return restarts_.offer(line, commands_.margin() * 2 + (in_tag_ ? 1 : 0));
    }
    return false;
  }

  // Passes on the code before `begin`, and takes what follows up to `end` out of the code.
  size_t cut(size_t begin, size_t end) {
    const std::string_view code = slice(text_, code_begin_, begin);
    const size_t first = code_begin_ + skip_spaces(code, 0);
    const bool is_blank_code = first == code_begin_ + code.size();
    if (!is_blank_code) leave_comment(first, code_begin_ + trim_end(code).size());
    code_begin_ = end;
    if (only_comments_) return end;
    if (syntax_.has(Syntax::kBareText)) {
      if (syntax_.has(Syntax::kCommandKeys)) commands_.pin_lines_before(begin + 1);
      if (!is_blank_code || byte_at(text_, begin) == '"' || byte_at(text_, begin) == '\'')
        read_bare_text(code);
    } else if (!is_blank_code) {
      prose_.begin_block(BlockKind::kFragment);
      prose_.add(code, SpanKind::kIdentifier);
    }
    return end;
  }

  // Each line of data is a block.
  void read_bare_text(std::string_view code) {
    const TraitScope traits(prose_, {.is_data = true});
    if (prose_.block_kind() != BlockKind::kFragment) prose_.begin_block(BlockKind::kFragment);
    for (LineCursor lines(code); !lines.done(); lines.next()) {
      if (!lines.is_empty()) read_string_literal(lines.line(), {.raw = true}, prose_);
      if (lines.end() < code.size()) prose_.begin_block(BlockKind::kFragment);
    }
  }

  // Rust's #[doc = ...] is one more line of the comment around it, perhaps within an example.
  bool is_doc_attribute(size_t at) const {
    return text_[at] == '#' && (has_at(text_, at, "#[doc") || has_at(text_, at, "#![doc") ||
                                has_at(text_, at, "#[cfg_attr("));
  }

  bool starts_within_doc_attribute(size_t line) const {
    const size_t first = skip_spaces(text_, code_begin_);
    return line < doc_attribute_end_ ||
           (first < line && is_doc_attribute(first) && line < end_of_doc_attribute(first));
  }

  size_t end_of_doc_attribute(size_t at) const {
    const size_t end = skip_brackets(text_, text_.find('[', at));
    return end == kNowhere ? at : end;
  }

  // For code or a string from `begin` to `end`.
  void leave_comment(size_t begin, size_t end) {
    if (is_doc_attribute(begin)) doc_attribute_end_ = end_of_doc_attribute(begin);
    end <= doc_attribute_end_ ? comments_.end_paragraph() : comments_.end_comment();
  }

  size_t read_mark(size_t at) {
    for (const Delimiter& delimiter : prepared_.delimiters) {
      if (delimiter.open[0] == text_[at] && has_at(text_, at, delimiter.open) &&
          may_open(delimiter, at)) {
        return read_delimited(delimiter, at);
      }
    }
    switch (text_[at]) {
      case '\'':
        return syntax_.has(Syntax::kCharacters) ? read_character(at) : at + 1;
      case '/':
        return syntax_.has(Syntax::kRegexLiterals) ? read_regex(at) : at + 1;
      case '<':
        if (syntax_.has(Syntax::kJsx)) return read_jsx_mark(at);
        return syntax_.has(Syntax::kHereDocuments) && has_at(text_, at, "<<")
                   ? read_here_document(at)
                   : at + 1;
      case '?':
        return has_at(text_, at, "?>") && !only_comments_ ? read_html(cut(at, at + 2)) : at + 1;
      case '\\':
        return is_high_byte(byte_at(text_, at + 1)) ? at + 1 : cut(at, at + 2);
      default:
        return jsx_.is_open() ? read_jsx_mark(at) : at + 1;
    }
  }

  size_t read_jsx_mark(size_t at) {
    if (only_comments_ || !jsx_.is_followed_by_text(at)) return at + 1;
    cut(at + 1, at + 1);
    return code_begin_ = jsx_.read_text(at + 1);
  }

  bool may_open(const Delimiter& delimiter, size_t at) const {
    const char before = at == 0 ? '\n' : text_[at - 1];
    const char after = byte_at(text_, at + delimiter.open.size());
    switch (delimiter.kind) {
      case Delimiter::Kind::kLineComment:
        if (is_ascii_letter(delimiter.open.back())) {
          return is_ascii_space(before) && is_ascii_space(after);
        }
        if (syntax_.name == "assembly" &&
            delimiter.open != "//") {  // Also `#include`, `#imm` and `@function`.
          return is_ascii_space(before) && !is_name_byte(after) && after != '(';
        }
        return (!syntax_.has(Syntax::kSpacedComments) || is_ascii_space(before)) &&
               !(syntax_.has(Syntax::kWithinHtml) && after == '[');
      case Delimiter::Kind::kBlockComment:
        return delimiter.open[0] == '=' ? is_line_end(before)
                                        : !(delimiter.open == "(*" && after == ')');
      default:
        return delimiter.open == "`" || !syntax_.has(Syntax::kLooseQuotes) ||
               (!is_word_byte(before) && before != '$');
    }
  }

  size_t read_delimited(const Delimiter& delimiter, size_t at) {
    const size_t content = at + delimiter.open.size();
    if (delimiter.kind == Delimiter::Kind::kString ||
        delimiter.kind == Delimiter::Kind::kRawString) {
      return read_string(delimiter, at);
    }
    const bool block = delimiter.kind == Delimiter::Kind::kBlockComment;
    const size_t close =
        block ? find_comment_end(delimiter, content) : find_line_comment_end(content);
    const std::string_view gap = slice(text_, code_begin_, at);
    if (block || find_line_end(gap, after_line_end(gap, find_line_end(gap, 0))) < gap.size())
      comments_.end_paragraph();
    const size_t end = cut(at, close + (block ? delimiter.close.size() : 0));

    prose_.pass(slice(text_, at, content));
    if (delimiter.open[0] == '=' && delimiter.close == "=cut") {
      const TraitScope traits(prose_, {.is_comment = true});
      Restarts whole;
      read_pod(slice(text_, at, close), prose_, whole);
    } else {
      comments_.read(slice(text_, content, close));
    }
    if (block) comments_.end_comment();
    return end;
  }

  size_t find_line_comment_end(size_t at) const {
    if (syntax_.has(Syntax::kWithinHtml)) {
      return skip_while(text_, at, [&](const char& byte) {
        return !is_line_end(byte) &&
               !has_at(text_, static_cast<size_t>(&byte - text_.data()), "?>");
      });
    }
    return find_line_end(text_, at);
  }

  size_t find_comment_end(const Delimiter& delimiter, size_t at) const {
    size_t close = find_or_end(text_, delimiter.close, at);
    while (syntax_.has(Syntax::kNestedComments) && close < text_.size()) {
      const size_t inner = slice(text_, 0, close).find(delimiter.open, at);
      if (inner == kNowhere) break;
      at = inner + delimiter.open.size();
      close = find_or_end(text_, delimiter.close, close + delimiter.close.size());
    }
    return close;
  }

  // Letters such as f, rb and u8 before a quote belong to the string.
  size_t start_of_prefix(size_t quote) const {
    static constexpr ByteSet kPrefixes("rRbBfFuUL8@$#");
    constexpr size_t kLongestPrefix = 8;
    size_t begin = quote;
    while (begin > code_begin_ && quote - begin < kLongestPrefix &&
           kPrefixes.contains(text_[begin - 1])) {
      --begin;
    }
    return is_name_byte(byte_at(text_, begin - 1)) ? quote : begin;
  }

  size_t read_string(const Delimiter& delimiter, size_t at) {
    const size_t begin = syntax_.has(Syntax::kRawPrefix) ? start_of_prefix(at) : at;
    const std::string_view prefix = slice(text_, begin, at);
    const bool raw_prefix = prefix.find_first_of("rR@") != kNowhere;
    size_t content = at + delimiter.open.size();
    std::string close(delimiter.close);
    size_t end = 0;
    if (raw_prefix && !syntax_.has(Syntax::kDocStrings) && close == "\"" &&
        (prefix != "@" || syntax_.name != "c")) {
      constexpr size_t kLongestTag = 16;
      const size_t bracket =
          prefix.ends_with('R') ? find_within(text_, "(", content, kLongestTag + 1) : kNowhere;
      if (bracket != kNowhere) {
        close = ')' + std::string(slice(text_, content, bracket)) + '"';
        content = bracket + 1;
      }
      close.append(static_cast<size_t>(std::ranges::count(prefix, '#')), '#');
      end = find_or_end(text_, close, content);
    } else {
      end = find_string_end(delimiter, content);
    }
    const bool documentation =
        syntax_.has(Syntax::kDocStrings) && delimiter.open.size() == 3 && stands_alone(begin);
    cut(begin, end + (has_at(text_, end, close) ? close.size() : 0));
    leave_comment(at, end);
    if (documentation) {
      CommentReader(prose_).read(slice(text_, content, end));
    } else if (!only_comments_) {
      read_string_content(content, end,
                          delimiter.kind == Delimiter::Kind::kRawString || raw_prefix);
      if (close.size() == 1 && has_at(text_, end, close)) join_next_string(content, end);
    }
    return code_begin_;
  }

  void read_string_content(size_t begin, size_t end, bool is_raw) {
    const bool is_data = syntax_.has(Syntax::kBareText);
    const TraitScope traits(prose_, {.is_data = is_data});
    if (joined_from_ != kNowhere) {
      prose_.replace(slice(text_, std::exchange(joined_from_, kNowhere), begin), {},
                     SpanKind::kString);
    } else if (!is_data) {
      prose_.begin_block(BlockKind::kFragment);
    }
    read_string_literal(slice(text_, begin, end), {.raw = is_raw}, prose_);
  }

  // A long message may be cut in the middle of a word, as in "the configur" + "ation".
  void join_next_string(size_t content, size_t close) {
    if (!is_word_byte(text_[close - 1]) || syntax_.has(Syntax::kBareText) ||
        syntax_.has(Syntax::kEscapesInCode))
      return;
    constexpr size_t kLongestGap = 256;
    const std::string_view near = slice(text_, 0, close + kLongestGap);
    const size_t open = skip_while(
        near, close + 1, [](char byte) { return is_ascii_space(byte) || contains("+.&\\", byte); });
    if (byte_at(near, open) != text_[close] || !is_within_word(near, close, open + 1)) return;
    const std::string_view joint = trim(slice(text_, close + 1, open));
    const bool joins = is_listed(joint, "+ ++ . .. &") ||
                       (syntax_.has(Syntax::kAdjacentStrings) && (joint.empty() || joint == "\\"));
    if (!joins || !contains(slice(text_, content, close), ' ')) return;
    joined_from_ = close;
    code_begin_ = open;
  }

  // First on its line and no operand of what came before, or after Elixir's @doc.
  bool stands_alone(size_t at) const {
    const std::string_view code = slice(text_, code_begin_, at);
    const std::string_view before = trim(code);
    if (before.ends_with("doc")) return true;
    const size_t last = code.find_last_not_of(" \t");
    const bool first_on_line = last == kNowhere ? code_begin_ == 0 : is_line_end(code[last]);
    return first_on_line &&
           std::string_view("(,=[+%").find(byte_at(before, before.size() - 1)) == kNowhere;
  }

  // A string left open ends with its line, so that one stray quote cannot turn a file inside out.
  size_t find_string_end(const Delimiter& delimiter, size_t at) {
    static constexpr ByteSet kMarks("\\\r\n\"'`]{(");
    const bool escapes = delimiter.kind == Delimiter::Kind::kString;
    const bool spans_lines =
        syntax_.has(Syntax::kLongStrings) || delimiter.open.size() > 1 || delimiter.open == "`";
    const bool interpolates =
        escapes && syntax_.has(Syntax::kInterpolation) && delimiter.open != "'";
    for (at = kMarks.find(text_, at); at < text_.size(); at = kMarks.find(text_, at)) {
      const char mark = text_[at];
      if (has_at(text_, at, delimiter.close) || (is_line_end(mark) && !spans_lines)) break;
      if (mark == '\\' && escapes) {
        at = after_line_end(text_, at + 1);
      } else if (interpolates && (mark == '{' || mark == '(') &&
                 (text_[at - 1] == '$' || has_at(text_, at - 1, "#{"))) {
        const size_t end = skip_brackets(text_, at);
        at = end == kNowhere ? at + 1 : end;
      } else {
        ++at;
      }
    }
    return std::min(at, text_.size());
  }

  // 'x' and '\n', but not a lifetime, a prime or a digit separator.
  size_t read_character(size_t at) {
    constexpr size_t kLongestEscape = 10;
    const char first = byte_at(text_, at + 1);
    const size_t close = first == '\\' ? find_within(text_, "'", at + 3, kLongestEscape) : at + 2;
    return byte_at(text_, close) == '\'' ? cut(at, close + 1) : at + 1;
  }

  // A slash starts a pattern where an operand is due.
  size_t read_regex(size_t at) {
    if (at < no_regex_before_ || !is_operand_due(text_, at)) return at + 1;
    bool in_class = false;
    size_t end = at + 1;
    for (; end < text_.size() && !is_line_end(text_[end]); end += text_[end] == '\\' ? 2U : 1U) {
      if (text_[end] == '/' && !in_class) {
        return cut(at, skip_while(text_, end + 1, is_ascii_lower));
      }
      in_class = text_[end] == '[' || (in_class && text_[end] != ']');
    }
    no_regex_before_ = end;
    return at + 1;
  }

  size_t read_here_document(size_t at) {
    const size_t arrows = skip_repeats(text_, at, '<');
    const size_t name = skip_while(text_, arrows, [](char byte) {
      return std::string_view("-~ '\"\\").find(byte) != kNowhere;
    });
    const size_t name_end = skip_while(text_, name, is_name_byte);
    const std::string_view terminator = slice(text_, name, name_end);
    if (arrows - at != (syntax_.has(Syntax::kWithinHtml) ? 3 : 2) || terminator.empty() ||
        is_ascii_digit(terminator[0]) ||
        (std::ranges::any_of(terminator, is_ascii_lower) && is_blank(text_[name - 1])) ||
        !searches_.allows_search_from(at)) {
      return arrows;
    }
    LineCursor lines(text_, name_end);
    const size_t body = lines.next_begin();
    for (lines.next(); !lines.done(); lines.next()) {
      const std::string_view line = trim_start(lines.line());
      if (line.starts_with(terminator) && !is_name_byte(byte_at(line, terminator.size()))) {
        cut(at, lines.end());
        comments_.end_comment();
        if (only_comments_) return lines.end();
        prose_.begin_block(BlockKind::kFragment);
        read_string_literal(slice(text_, name_end, body), {.kind = SpanKind::kIdentifier}, prose_);
        read_string_content(body, lines.begin(), false);
        return lines.end();
      }
    }
    searches_.note_failure(text_.size());
    return arrows;
  }

  size_t read_html(size_t at) {
    const size_t open = find_or_end(text_, "<?", at);
    // Code often stands inside a tag; the pieces of that tag are not text.
    std::string_view html = slice(text_, at, open);
    if (in_tag_) {
      const size_t close = html.find('>');
      in_tag_ = close == kNowhere;
      html = slice(html, in_tag_ ? kNowhere : close + 1);
    }
    if (const size_t last = html.find_last_of("<>"); byte_at(html, last) == '<') {
      in_tag_ = true;
      html = html.substr(0, last);
    }
    comments_.end_comment();
    prose_.begin_block(BlockKind::kFragment);
    read_embedded_markup(html, prose_, MarkupDialect::kHtml);
    return cut(code_begin_, skip_while(text_, open + 2, is_ascii_letter));
  }

  std::string_view text_;
  const Syntax& syntax_;
  const PreparedSyntax& prepared_;
  Prose& prose_;
  Restarts& restarts_;
  bool only_comments_;
  CommentReader comments_;
  SearchBudget searches_;
  JsxReader jsx_;
  YamlCommands commands_;
  size_t code_begin_ = 0;
  size_t no_regex_before_ = 0;
  size_t doc_attribute_end_ = 0;
  size_t joined_from_ = kNowhere;  // The closing quote of a string that the next one continues.
  bool in_tag_;
};

}  // namespace

std::string survey_source_code(std::string_view text, const Syntax& syntax) {
  return std::string(syntax.has(Syntax::kWithinHtml) && contains(text, "<?") ? kStartsInHtml : "");
}

void read_source_code(std::string_view text, const Syntax& syntax, Prose& prose,
                      Restarts& restarts) {
  SourceReader(text, syntax, prose, restarts).read();
}

void read_embedded_code(std::string_view text, const Syntax& syntax, Prose& prose) {
  Restarts whole;
  SourceReader(text, syntax, prose, whole).read();
}

void read_comments_of_example(std::string_view language, std::string_view code, Prose& prose) {
  const Syntax* syntax = language.empty() ? nullptr : find_syntax(to_ascii_lower(language));
  if (syntax == nullptr) return;
  const TraitScope traits(prose, {.only_typos = true});
  Restarts whole;
  SourceReader(code, *syntax, prose, whole, true).read();
}

}  // namespace emend::document
