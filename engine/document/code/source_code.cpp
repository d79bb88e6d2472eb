#include "document/code/source_code.h"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "document/code/comments.h"
#include "document/markup/html.h"
#include "document/vocabulary.h"

namespace emend::document {
namespace {

struct Delimiter {
  enum class Kind : uint8_t { kLineComment, kBlockComment, kString, kRawString };

  Kind kind;
  std::string_view open;
  std::string_view close;
};

// A row of the table, made ready for scanning.
struct PreparedSyntax {
  explicit PreparedSyntax(const Syntax& syntax) {
    add_singles(Delimiter::Kind::kLineComment, syntax.line_comments);
    add_pairs(Delimiter::Kind::kBlockComment, syntax.block_comments);
    add_singles(Delimiter::Kind::kString, syntax.strings);
    add_pairs(Delimiter::Kind::kRawString, syntax.raw_strings);
    std::ranges::stable_sort(delimiters, std::greater(),
                             [](const Delimiter& delimiter) { return delimiter.open.size(); });
    for (const Delimiter& delimiter : delimiters) marks.add(delimiter.open.substr(0, 1));
    marks.add(syntax.has(Syntax::kCharacters) ? "'" : "");
    marks.add(syntax.has(Syntax::kRegexLiterals) ? "/" : "");
    marks.add(syntax.has(Syntax::kHereDocuments) ? "<" : "");
    marks.add(syntax.has(Syntax::kWithinHtml) ? "?" : "");
    marks.add(syntax.has(Syntax::kEscapesInCode) ? "\\" : "");
  }

  void add_singles(Delimiter::Kind kind, std::string_view list) {
    for_each_listed(list, [&](std::string_view mark) { delimiters.push_back({kind, mark, mark}); });
  }

  void add_pairs(Delimiter::Kind kind, std::string_view list) {
    std::string_view open;
    for_each_listed(list, [&](std::string_view mark) {
      if (open.empty()) {
        open = mark;
      } else {
        delimiters.push_back({kind, std::exchange(open, {}), mark});
      }
    });
  }

  std::vector<Delimiter> delimiters;  // Longest first.
  ByteSet marks;
};

const PreparedSyntax& prepare(const Syntax& syntax) {
  static const std::vector<PreparedSyntax> prepared(all_syntaxes().begin(), all_syntaxes().end());
  return prepared[static_cast<size_t>(&syntax - all_syntaxes().data())];
}

class SourceReader {
 public:
  SourceReader(std::string_view text, const Syntax& syntax, Prose& prose)
      : text_(text), syntax_(syntax), prepared_(prepare(syntax)), prose_(prose), comments_(prose) {}

  void read() {
    size_t at =
        text_.starts_with("#!") && !text_.starts_with("#![") ? cut(0, find_line_end(text_, 0)) : 0;
    if (syntax_.has(Syntax::kWithinHtml) && text_.find("<?") != kNowhere) at = read_html(at);
    for (at = prepared_.marks.find(text_, at); at < text_.size();
         at = prepared_.marks.find(text_, at)) {
      at = read_mark(at);
    }
    cut(text_.size(), text_.size());
  }

 private:
  // Passes on the code before `begin`, and takes what follows up to `end` out of the code.
  size_t cut(size_t begin, size_t end) {
    if (const std::string_view code = slice(text_, code_begin_, begin);
        skip_spaces(code, 0) < code.size()) {
      comments_.end_example();
      if (syntax_.has(Syntax::kBareText)) {
        read_string_literal(code, {.raw = true}, prose_);
      } else {
        prose_.add(code, SpanKind::kIdentifier);
      }
    }
    code_begin_ = end;
    return end;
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
        return syntax_.has(Syntax::kHereDocuments) && has_at(text_, at, "<<")
                   ? read_here_document(at)
                   : at + 1;
      case '?':
        return has_at(text_, at, "?>") ? read_html(cut(at, at + 2)) : at + 1;
      case '\\':
        return is_high_byte(byte_at(text_, at + 1)) ? at + 1 : cut(at, at + 2);
      default:
        return at + 1;
    }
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
    const size_t end = cut(at, close + (block ? delimiter.close.size() : 0));
    comments_.read(slice(text_, content, close));
    if (block) comments_.end_example();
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
    if (documentation) {
      CommentReader(prose_).read(slice(text_, content, end));
    } else {
      read_string_literal(slice(text_, content, end),
                          {.raw = delimiter.kind == Delimiter::Kind::kRawString || raw_prefix},
                          prose_);
    }
    return code_begin_;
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
    constexpr size_t kLookBehind = 32;
    const std::string_view before = trim(slice(text_, at - std::min(at, kLookBehind), at));
    const bool operand_due =
        before.empty() || std::string_view("(,=:[!&|?{;~").find(before.back()) != kNowhere ||
        before.ends_with("=>") ||
        is_listed(before.substr(before.find_last_of(" \t\r\n") + 1), "return if unless when split");
    if (!operand_due || at < no_regex_before_) return at + 1;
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
        unclosed_here_documents_ == kMaxUnclosed) {
      return arrows;
    }
    LineCursor lines(text_, name_end);
    const size_t body = lines.next_begin();
    for (lines.next(); !lines.done(); lines.next()) {
      const std::string_view line = trim_start(lines.line());
      if (line.starts_with(terminator) && !is_name_byte(byte_at(line, terminator.size()))) {
        cut(at, lines.end());
        read_string_literal(slice(text_, name_end, body), {.kind = SpanKind::kIdentifier}, prose_);
        read_string_literal(slice(text_, body, lines.begin()), {}, prose_);
        return lines.end();
      }
    }
    ++unclosed_here_documents_;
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
    read_markup(html, prose_, MarkupDialect::kHtml);
    return cut(code_begin_, skip_while(text_, open + 2, is_ascii_letter));
  }

  // Each costs a search to the end of the file.
  static constexpr unsigned kMaxUnclosed = 16;

  std::string_view text_;
  const Syntax& syntax_;
  const PreparedSyntax& prepared_;
  Prose& prose_;
  CommentReader comments_;
  size_t code_begin_ = 0;
  size_t no_regex_before_ = 0;
  unsigned unclosed_here_documents_ = 0;
  bool in_tag_ = false;
};

}  // namespace

void read_source_code(std::string_view text, const Syntax& syntax, Prose& prose) {
  SourceReader(text, syntax, prose).read();
}

}  // namespace emend::document
