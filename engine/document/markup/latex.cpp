#include "document/markup/latex.h"

#include "document/code/comments.h"
#include "document/code/source_code.h"
#include "document/markup/entities.h"
#include "document/markup/latex_arguments.h"
#include "document/markup/latex_groups.h"
#include "document/markup/latex_vocabulary.h"
#include "document/markup/markdown.h"
#include "document/markup/markdown_metadata.h"
#include "document/readers.h"

namespace emend::document {
namespace {

class LatexReader : TexArguments {
 public:
  LatexReader(std::string_view text, Prose& prose, Restarts& restarts, TexDialect dialect)
      : TexArguments(text, restarts),
        text_(text),
        prose_(prose),
        restarts_(restarts),
        dialect_(dialect),
        scanner_(text, prose),
        groups_(prose, restarts.state().notes),
        modes_(restarts.state().flags) {}

  void read() {
    static constexpr ByteSet kMarks("\\%${}\"~`'&#\r\n|@");
    for (size_t at = kMarks.find(text_, read_code_lines(0)); at < text_.size();) {
      at = kMarks.find(text_, read_mark(at));
    }
    if (!restarts_.found()) scanner_.finish();
  }

 private:
  enum Mode : uint32_t { kInPreamble = 1, kHasShorthands = 2, kHasLanguageComment = 4 };

  bool has(Mode mode) const { return (modes_ & mode) != 0; }

  size_t read_mark(size_t at) {
    switch (text_[at]) {
      case '\\':
        return read_command(at);
      case '%':
        return dialect_ == TexDialect::kBibliography ? at + 1 : read_comment(at);
      case '$':
        return has_at(text_, at, "$$") ? read_maths(at, at + 2, "$$") : read_maths(at, at + 1, "$");
      case '{':
        return read_opening_brace(at);
      case '}':
        return read_closing_brace(at);
      case '"':
        return read_shorthand(at);
      case '\'':
        return has_at(text_, at, "''") ? scanner_.drop(at, at + 2) : at + 1;
      case '\r':
      case '\n':
        return read_line_end(at);
      case '|':
      case '@':
        return dialect_ == TexDialect::kLiterateHaskell ? read_inline_haskell(at) : at + 1;
      case '~':
        return scanner_.pass(at, at + 1);
      case '&':
        return groups_.kind() == BlockKind::kCell
                   ? scanner_.begin_block(at, at + 1, BlockKind::kCell)
                   : scanner_.drop(at, at + 1);
      default:
        return scanner_.drop(at, at + 1);
    }
  }

  size_t read_line_end(size_t at) {
    const size_t line = after_line_end(text_, at);
    if (!is_line_end(byte_at(text_, skip_blanks(text_, line)))) return read_code_lines(line);
    size_t next = skip_spaces(text_, line);
    while (!is_line_end(text_[next - 1])) --next;
    scanner_.drop(next, next);
    groups_.end_paragraph();
    if (restarts_.wants(next) && restarts_.offer(next, modes_, groups_.notes()))
      return text_.size();
    return read_code_lines(next);
  }

  // At the start of a line: a chunk of Sweave, or a line of Haskell behind its bird track.
  size_t read_code_lines(size_t at) {
    if (dialect_ == TexDialect::kLiterateHaskell &&
        (has_at(text_, at, "> ") || has_at(text_, at, "< "))) {
      return read_example("haskell", at, at, find_line_end(text_, at), find_line_end(text_, at));
    }
    if (dialect_ != TexDialect::kSweave || !has_at(text_, skip_blanks(text_, at), "<<")) return at;
    LineCursor lines(text_, at);
    if (!contains(lines.line(), ">>=")) return at;
    scanner_.drop(at, at);
    read_caption_arguments(lines.line(), prose_);
    const size_t code = lines.next_begin();
    do {
      lines.next();
    } while (!lines.done() && trim(lines.line()) != "@" && !lines.line().starts_with("@ ") &&
             !lines.line().starts_with("@%"));
    return read_example("r", at, code, lines.begin(),
                        lines.begin() + skip_blanks(lines.line(), 0) + 1);
  }

  size_t read_example(std::string_view language, size_t begin, size_t code, size_t code_end,
                      size_t end) {
    scanner_.drop(begin, end);
    read_comments_of_example(language, slice(text_, code, code_end), prose_);
    prose_.begin_block(groups_.kind());
    return end;
  }

  // lhs2TeX's |code| and @verbatim@.
  size_t read_inline_haskell(size_t at) {
    const std::string_view line = LineCursor(slice(text_, 0, at + kInlineReach), at).line();
    const size_t close = line.find(text_[at], 1);
    return close == kNowhere ? at + 1 : scanner_.drop_with_ending(at, at + close + 1);
  }

  // Readers never see a comment, so only its typos matter.
  size_t read_comment(size_t at) {
    const size_t end = scanner_.drop(at, find_line_end(text_, at));
    const std::string_view comment = trim(slice(text_, skip_repeats(text_, at, '%'), end));
    if (const std::string_view tag = tex_comment_language(comment); !tag.empty()) {
      switch_language(tag);
      modes_ |= kHasLanguageComment;
    } else if (!contains(comment, '\\') && !comment.starts_with('!') &&
               !comment.starts_with("LocalWords:")) {
      CommentReader(prose_, SpanKind::kString).read(comment);
    }
    return end;
  }

  size_t read_opening_brace(size_t at) {
    if (byte_at(text_, at + 1) == '}') return scanner_.hide(at, at + 2);
    if (byte_at(text_, at + 1) == '\\') {
      if (const auto letter = parse_tex_letter(text_, at + 1);
          letter && byte_at(text_, letter->end) == '}') {
        return scanner_.replace(at, letter->end + 1, letter->text);
      }
      if (is_listed(slice(text_, at + 2, tex_command_end(text_, at + 1)), "tt ttfamily"))
        return scanner_.drop_with_ending(at, skip_argument(at));
    }
    // {B}ayes keeps its capital in a bibliography.
    const bool keeps_capital =
        byte_at(text_, at + 2) == '}' && is_ascii_lower(byte_at(text_, at + 3));
    const bool may_join = keeps_capital || dialect_ == TexDialect::kBibliography;
    return open_group(at, at + 1,
                      may_join ? TexGroups::Role::kWithinWord : TexGroups::Role::kPlain);
  }

  size_t open_group(size_t begin, size_t end, TexGroups::Role role) {
    if (role == TexGroups::Role::kPlain) {
      scanner_.drop(begin, end);
    } else if (is_word_byte(byte_at(text_, begin - 1))) {
      scanner_.hide(begin, end);
    } else {
      scanner_.pass(begin, end);
    }
    groups_.open(role);
    return end;
  }

  size_t read_closing_brace(size_t at) {
    const TexGroups::Role role = groups_.innermost_role();
    if (role == TexGroups::Role::kInitial && byte_at(text_, at + 1) == '{') {
      scanner_.hide(at, at + 2);
      groups_.close_brace();
      groups_.open(TexGroups::Role::kWithinWord);
      return at + 2;
    }
    if (role != TexGroups::Role::kWithinWord && role != TexGroups::Role::kInitial) {
      scanner_.drop(at, at + 1);
    } else if (is_word_byte(byte_at(text_, at + 1))) {
      scanner_.hide(at, at + 1);
    } else {
      scanner_.pass(at, at + 1);
    }
    groups_.close_brace();
    return at + 1;
  }

  // babel's German shorthands. A chapter's file does not load babel itself, so within a word they
  // always count.
  size_t read_shorthand(size_t at) {
    const char next = byte_at(text_, at + 1);
    const bool active = has(kHasShorthands) || (is_ascii_letter(byte_at(text_, at - 1)) &&
                                                is_ascii_letter(byte_at(text_, at + 2)));
    if (active && contains("aouAOUei", next))
      return scanner_.replace(at, at + 2, accented({&next, 1}, tex_accent("\"")));
    if (active && (next == 's' || next == 'z')) return scanner_.replace(at, at + 2, "ß");
    if (active && (next == '=' || next == '~')) return scanner_.replace(at, at + 2, "-");
    if (active && contains("-|\"", next)) return scanner_.hide(at, at + 2);
    if (active && contains("cflmnprt", next) && is_ascii_letter(byte_at(text_, at - 1)))
      return scanner_.hide(at, at + 1);
    return scanner_.drop(at, at + (has(kHasShorthands) && (next == '`' || next == '\'') ? 2 : 1));
  }

  size_t read_command(size_t at) {
    if (const auto letter = parse_tex_letter(text_, at))
      return scanner_.replace(at, letter->end, letter->text);
    const size_t end = tex_command_end(text_, at);
    const std::string_view name = slice(text_, at + 1, end);
    if (name.size() == 1 && !is_ascii_letter(name[0])) return read_symbol(at, name[0]);
    if (name == "begin") return read_begin(at, end);
    if (name == "end") {
      const size_t next =
          scanner_.drop(at, argument_at(end) == "document" ? text_.size() : skip_arguments(end, 1));
      groups_.close_environment();
      return next;
    }
    if (name == "iffalse") return scanner_.drop(at, skip_past_fi(end));
    if (const size_t next = read_language_command(at, name); next != kNowhere) return next;
    if (name == "documentclass") modes_ |= kInPreamble;
    return read_arguments(at, end + (byte_at(text_, end) == '*' ? 1 : 0), name);
  }

  // \figref and \fill end no conditional.
  size_t skip_past_fi(size_t at) const {
    do {
      at = find_past(text_, "\\fi", at);
    } while (is_ascii_letter(byte_at(text_, at)));
    return at;
  }

  size_t read_symbol(size_t at, char symbol) {
    switch (symbol) {
      case '(':
        return read_maths(at, at + 2, "\\)");
      case '[':
        return read_maths(at, at + 2, "\\]");
      case '-':
      case '/':
        return scanner_.hide(at, at + 2);
      case '_':
      case '&':
        return scanner_.replace(at, at + 2, {&symbol, 1});
      case '\\':
        return scanner_.drop(at, skip_arguments(at + 2, 0));
      default:
        return scanner_.drop(at, at + 2);
    }
  }

  size_t read_arguments(size_t at, size_t end, std::string_view name) {
    const TexCommand command = tex_command_named(name);
    if (is_listed(name, "lstinline mintinline mint"))
      return scanner_.drop_with_ending(
          at, skip_verbatim(skip_arguments(end, name == "lstinline" ? 0 : 1)));
    switch (command) {
      case TexCommand::kProse:
        end = scanner_.drop(at, byte_at(text_, end) == '<' ? skip_argument(end) : end);
        if (name == "item") prose_.begin_block(BlockKind::kListItem);
        if (name != "item" && name != "footnote" && name != "thanks") {
          groups_.begin_title(name == "caption" ? BlockKind::kCaption : BlockKind::kHeading);
        }
        return end;
      case TexCommand::kStyle:
        if (name == "lettrine") end = skip_arguments(end, 0);
        if (byte_at(text_, end) != '{') return scanner_.drop(at, end);
        return open_group(
            at, end + 1,
            name == "lettrine" ? TexGroups::Role::kInitial : TexGroups::Role::kWithinWord);
      case TexCommand::kSkipOne:
      case TexCommand::kSkipTwo:
        return scanner_.drop_with_ending(
            at, skip_arguments(end, command == TexCommand::kSkipOne ? 1 : 2));
      case TexCommand::kCitation:
        return read_citation(at, end);
      case TexCommand::kVerbatim:
        return scanner_.drop_with_ending(at, skip_verbatim(end));
      case TexCommand::kDefinition:
        return scanner_.drop(
            at,
            skip_arguments(
                skip_while(text_, end, [](char byte) { return byte != '{' && !is_line_end(byte); }),
                1));
      case TexCommand::kDimension:
        return scanner_.drop(at, skip_dimension(end));
      default:
        break;
    }
    if (command == TexCommand::kSkipAll || has(kInPreamble))
      return scanner_.drop(at, skip_all_arguments(end, has(kInPreamble)));
    // Options are mostly keys and lengths; a space shows that one is a phrase.
    const std::string_view options =
        slice(text_, end, byte_at(text_, end) == '[' ? skip_argument(end) : end);
    return scanner_.drop(
        at, contains(options, ' ') && !contains(options, '=') ? end : end + options.size());
  }

  size_t read_citation(size_t at, size_t end) {
    scanner_.drop(at, end);
    while (byte_at(text_, end) == '[') {
      const size_t close = skip_argument(end);
      if (!contains(slice(text_, end, close), '\\')) scanner_.take(end, close, SpanKind::kProse);
      end = scanner_.drop(end, close);
    }
    return scanner_.drop(end, skip_arguments(end, 1));
  }

  // Returns kNowhere for other commands.
  size_t read_language_command(size_t at, std::string_view name) {
    const size_t end = at + 1 + name.size();
    if (name == "PassOptionsToPackage" || name == "DocumentMetadata") {
      const std::string_view options = argument_at(end);
      scanner_.drop(at, end);
      if (argument_at(end + options.size() + 2) == "babel") choose_main_language(options);
      if (name == "DocumentMetadata") switch_language(tex_option(options, "lang"));
      return kNowhere;
    }
    if (name == "usepackage" || name == "RequirePackage" || name == "documentclass") {
      const size_t options_end = skip_arguments(end, 0);
      const std::string_view package = argument_at(options_end);
      const bool is_babel = package == "babel" || name == "documentclass";
      scanner_.drop(at, options_end);
      choose_main_language(is_babel ? slice(text_, end, options_end)
                                    : (contains(package, "german") ? package : ""));
      return kNowhere;
    }
    const bool has_argument = is_listed(
        name, "selectlanguage setmainlanguage setdefaultlanguage foreignlanguage textlang");
    if (!has_argument &&
        (!name.starts_with("text") || tex_command_named(name) != TexCommand::kOther))
      return kNowhere;
    const size_t options_end = has_argument ? skip_arguments(end, 0) : end;
    std::string_view tag =
        tex_language_tag(has_argument ? argument_at(options_end) : name.substr(4));
    // polyglossia writes \setmainlanguage[variant=british]{english}.
    const std::string_view variant =
        tex_language_tag(tex_option(slice(text_, end, options_end), "variant"));
    if (!variant.empty() && variant.starts_with(tag)) tag = variant;
    if (tag.empty() && !has_argument) return kNowhere;
    size_t next = scanner_.drop(at, skip_arguments(end, has_argument ? 1 : 0));
    if (!name.starts_with("se")) {
      if (byte_at(text_, next) != '{') return next;
      next = open_group(next, next + 1, TexGroups::Role::kPlain);
    }
    if (!name.starts_with("set") || !has(kHasLanguageComment)) switch_language(tag);
    return next;
  }

  // A comment names the dictionary, and so is more exact than babel's options.
  void choose_main_language(std::string_view options) {
    if (!has(kHasLanguageComment)) switch_language(tex_main_language(options));
  }

  void switch_language(std::string_view tag) {
    if (tag.empty()) return;
    prose_.set_language(tag);
    if (tag.starts_with("de")) modes_ |= kHasShorthands;
  }

  size_t read_begin(size_t at, size_t end) {
    const std::string_view name = argument_at(end);
    end = skip_arguments(end, 1);
    const TexEnvironment environment = tex_environment_named(name);
    if (environment == TexEnvironment::kMaths || environment == TexEnvironment::kVerbatim) {
      const std::string closer = "\\end{" + std::string(name) + "}";
      if (environment == TexEnvironment::kMaths) return read_maths(at, end, closer);
      const size_t close = find_or_end(text_, closer, end);
      const size_t next = std::min(close + closer.size(), text_.size());
      const bool is_haskell =
          dialect_ == TexDialect::kLiterateHaskell && (name == "code" || name == "spec");
      return is_haskell ? read_example("haskell", at, end, close, next) : scanner_.drop(at, next);
    }
    if (name == "document") modes_ &= ~kInPreamble;
    scanner_.drop(at, end);
    groups_.open_environment(name.starts_with("otherlanguage") ? groups_.kind()
                                                               : tex_block_kind(name));
    if (name.starts_with("otherlanguage")) {
      switch_language(tex_language_tag(argument_at(end)));
      return scanner_.drop(at, skip_arguments(end, 1));
    }
    switch_language(tex_language_tag(name));
    if (environment == TexEnvironment::kArguments)
      return scanner_.drop(at, skip_all_arguments(end, has(kInPreamble)));
    const std::string_view options =
        slice(text_, end, byte_at(text_, end) == '[' ? skip_argument(end) : end);
    const bool is_title = is_ascii_upper(byte_at(options, 1)) && !contains(options, '=');
    return scanner_.drop(at, is_title ? end : end + options.size());
  }

  // Only \text and its kin hold prose. TeX allows no empty line in maths, so one ends a formula
  // left open.
  size_t read_maths(size_t begin, size_t at, std::string_view closer) {
    static constexpr ByteSet kMarks("\\$%\r\n");
    for (at = kMarks.find(text_, at); at < text_.size(); at = kMarks.find(text_, at)) {
      if (has_at(text_, at, closer)) return scanner_.drop_with_ending(begin, at + closer.size());
      if (is_line_end(text_[at])) {
        at = skip_blanks(text_, after_line_end(text_, at));
        if (is_line_end(byte_at(text_, at))) break;
      } else if (text_[at] == '\\') {
        const size_t end = tex_command_end(text_, at);
        const bool is_text =
            is_listed(slice(text_, at + 1, end), "text mbox textrm textnormal intertext") &&
            byte_at(text_, end) == '{';
        at = is_text ? skip_argument(end) : end;
        if (const std::string_view words = slice(text_, end, at);
            contains(words, ' ') && words.find_first_of("\\$\"") == kNowhere) {
          scanner_.drop(begin, end);
          begin = scanner_.take(end, at, SpanKind::kProse);
        }
      } else {
        at = text_[at] == '%' ? find_line_end(text_, at) : at + 1;
      }
    }
    return scanner_.drop(begin, at);
  }

  std::string_view text_;
  Prose& prose_;
  Restarts& restarts_;
  TexDialect dialect_;
  Scanner scanner_;
  TexGroups groups_;
  uint32_t modes_;
};

}  // namespace

void read_latex(std::string_view text, Prose& prose, Restarts& restarts, TexDialect dialect) {
  LatexReader(text, prose, restarts, dialect).read();
}

std::string survey_literate_haskell(std::string_view text) {
  return contains(text, "\\begin{") || contains(text, "\\section") ? "latex" : "markdown";
}

void read_literate_haskell(std::string_view text, Prose& prose, Restarts& restarts) {
  if (restarts.state().variant == "latex") {
    return read_latex(text, prose, restarts, TexDialect::kLiterateHaskell);
  }
  read_markdown(text, prose, restarts, MarkdownDialect::kLiterateHaskell);
}

}  // namespace emend::document
