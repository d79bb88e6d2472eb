#include <optional>
#include <vector>

#include "document/code/comments.h"
#include "document/markup/entities.h"
#include "document/markup/latex_vocabulary.h"
#include "document/readers.h"
#include "document/vocabulary.h"

namespace emend::document {
namespace {

// A letter that is written with a command.
struct TexLetter {
  size_t end;
  std::string text;
};

size_t tex_command_end(std::string_view text, size_t backslash) {
  const size_t end = skip_while(text, backslash + 1,
                                [](char byte) { return is_ascii_letter(byte) || byte == '@'; });
  return end == backslash + 1 && !is_high_byte(byte_at(text, end)) ? std::min(end + 1, text.size())
                                                                   : end;
}

// \'e, \'{e}, \c c, \"\i, \ss{} and the like, at the backslash.
std::optional<TexLetter> parse_tex_letter(std::string_view text, size_t at) {
  size_t end = tex_command_end(text, at);
  const std::string_view name = slice(text, at + 1, end);
  if (const std::string_view letter = tex_letter(name); !letter.empty()) {
    // TeX swallows the spaces after a command.
    const size_t next = skip_blanks(text, end);
    return TexLetter{
        has_at(text, end, "{}") ? end + 2 : (is_word_byte(byte_at(text, next)) ? next : end),
        std::string(letter)};
  }
  const char32_t mark = tex_accent(name);
  if (mark == 0) return std::nullopt;
  end = skip_blanks(text, end);
  const bool braced = byte_at(text, end) == '{';
  end += braced ? 1 : 0;
  const bool dotless = byte_at(text, end) == '\\' &&
                       is_listed(slice(text, end + 1, tex_command_end(text, end)), "i j");
  end += dotless ? 1 : 0;
  if (!is_ascii_letter(byte_at(text, end)) || (braced && byte_at(text, end + 1) != '}'))
    return std::nullopt;
  TexLetter letter{end + (braced ? 2 : 1), accented(slice(text, end, end + 1), mark)};
  if (dotless && !braced)
    letter.end = has_at(text, letter.end, "{}") ? letter.end + 2 : skip_blanks(text, letter.end);
  return letter;
}

class LatexReader {
 public:
  LatexReader(std::string_view text, Prose& prose)
      : text_(text), prose_(prose), scanner_(text, prose) {}

  void read() {
    static constexpr ByteSet kMarks("\\%${}\"~`'&#");
    scanner_.read_marks(kMarks, [this](size_t at) { return read_mark(at); });
  }

 private:
  // What to restore at the end of a brace group or an environment.
  struct Group {
    std::string_view language;
    bool is_within_word = false;
  };

  size_t read_mark(size_t at) {
    switch (text_[at]) {
      case '\\':
        return read_command(at);
      case '%':
        return read_comment(at);
      case '$':
        return has_at(text_, at, "$$") ? read_maths(at, at + 2, "$$") : read_maths(at, at + 1, "$");
      case '{':
        return read_opening_brace(at);
      case '}':
        return close_group(at, at + 1);
      case '"':
        return read_shorthand(at);
      case '\'':
        return has_at(text_, at, "''") ? scanner_.drop(at, at + 2) : at + 1;
      default:
        return scanner_.drop(at, at + 1);
    }
  }

  // Readers never see a comment, so only its typos matter.
  size_t read_comment(size_t at) {
    const size_t end = scanner_.drop(at, find_line_end(text_, at));
    const std::string_view comment = slice(text_, skip_repeats(text_, at, '%'), end);
    if (!contains(comment, '\\') && !trim_start(comment).starts_with('!'))
      CommentReader(prose_, SpanKind::kString).read(comment);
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
    return open_group(at, at + 1,
                      byte_at(text_, at + 2) == '}' && is_ascii_lower(byte_at(text_, at + 3)));
  }

  size_t open_group(size_t begin, size_t end, bool is_within_word) {
    if (groups_.size() < kMaxNesting) {
      groups_.push_back({prose_.language(), is_within_word});
    } else {
      ++groups_past_limit_;
    }
    return is_within_word && is_word_byte(byte_at(text_, begin - 1)) ? scanner_.hide(begin, end)
                                                                     : scanner_.drop(begin, end);
  }

  size_t close_group(size_t begin, size_t end) {
    if (groups_past_limit_ > 0 || groups_.empty()) {
      groups_past_limit_ -= groups_past_limit_ > 0 ? 1 : 0;
      return scanner_.drop(begin, end);
    }
    const Group group = groups_.back();
    groups_.pop_back();
    if (group.is_within_word && is_word_byte(byte_at(text_, end))) {
      scanner_.hide(begin, end);
    } else {
      scanner_.drop(begin, end);
    }
    prose_.set_language(group.language);
    return end;
  }

  // babel's German shorthands. A chapter's file does not load babel itself, so within a word they
  // always count.
  size_t read_shorthand(size_t at) {
    const char next = byte_at(text_, at + 1);
    const bool active = has_shorthands_ || (is_ascii_letter(byte_at(text_, at - 1)) &&
                                            is_ascii_letter(byte_at(text_, at + 2)));
    if (active && contains("aouAOUei", next))
      return scanner_.replace(at, at + 2, accented({&next, 1}, tex_accent("\"")));
    if (active && (next == 's' || next == 'z')) return scanner_.replace(at, at + 2, "ß");
    if (active && (next == '=' || next == '~')) return scanner_.replace(at, at + 2, "-");
    if (active && contains("-|\"", next)) return scanner_.hide(at, at + 2);
    if (active && contains("cflmnprt", next) && is_ascii_letter(byte_at(text_, at - 1)))
      return scanner_.hide(at, at + 1);
    return scanner_.drop(at, at + (has_shorthands_ && (next == '`' || next == '\'') ? 2 : 1));
  }

  size_t read_command(size_t at) {
    if (const auto letter = parse_tex_letter(text_, at))
      return scanner_.replace(at, letter->end, letter->text);
    const size_t end = tex_command_end(text_, at);
    const std::string_view name = slice(text_, at + 1, end);
    if (name.size() == 1 && !is_ascii_letter(name[0])) return read_symbol(at, name[0]);
    if (name == "begin") return read_begin(at, end);
    if (name == "end")
      return argument_at(end) == "document" ? scanner_.drop(at, text_.size())
                                            : close_group(at, skip_arguments(end, 1));
    if (name == "iffalse") return scanner_.drop(at, skip_past_fi(end));
    if (const size_t next = read_language_command(at, name); next != kNowhere) return next;
    in_preamble_ = in_preamble_ || name == "documentclass";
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
        return scanner_.drop(at, byte_at(text_, end) == '<' ? skip_argument(end) : end);
      case TexCommand::kStyle:
        return byte_at(text_, end) == '{' ? open_group(at, end + 1, true) : scanner_.drop(at, end);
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
    if (command == TexCommand::kSkipAll || in_preamble_)
      return scanner_.drop(at, skip_all_arguments(end));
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
    if (name == "usepackage" || name == "documentclass") {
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
    const std::string_view tag =
        tex_language_tag(has_argument ? argument_at(skip_arguments(end, 0)) : name.substr(4));
    if (tag.empty() && !has_argument) return kNowhere;
    size_t next = scanner_.drop(at, skip_arguments(end, has_argument ? 1 : 0));
    if (!name.starts_with("se")) {
      if (byte_at(text_, next) != '{') return next;
      next = open_group(next, next + 1, false);
    }
    switch_language(tag);
    return next;
  }

  // The last language among the options is the main one, unless `main=` names another.
  void choose_main_language(std::string_view options) {
    std::string_view main;
    for (size_t at = 0; at < options.size();) {
      const size_t end = skip_while(options, at, is_ascii_letter);
      const std::string_view tag = tex_language_tag(slice(options, at, end));
      if (!tag.empty()) main = tag;
      if (!tag.empty() && slice(options, 0, at).ends_with("main=")) break;
      at = end + 1;
    }
    switch_language(main);
  }

  void switch_language(std::string_view tag) {
    if (tag.empty()) return;
    prose_.set_language(tag);
    has_shorthands_ = has_shorthands_ || tag.starts_with("de");
  }

  size_t read_begin(size_t at, size_t end) {
    const std::string_view name = argument_at(end);
    end = skip_arguments(end, 1);
    const TexEnvironment environment = tex_environment_named(name);
    if (environment == TexEnvironment::kMaths || environment == TexEnvironment::kVerbatim) {
      const std::string closer = "\\end{" + std::string(name) + "}";
      return environment == TexEnvironment::kMaths
                 ? read_maths(at, end, closer)
                 : scanner_.drop(at, find_past(text_, closer, end));
    }
    in_preamble_ = in_preamble_ && name != "document";
    open_group(at, end, false);
    if (name.starts_with("otherlanguage")) {
      switch_language(tex_language_tag(argument_at(end)));
      return scanner_.drop(at, skip_arguments(end, 1));
    }
    switch_language(tex_language_tag(name));
    if (environment == TexEnvironment::kArguments)
      return scanner_.drop(at, skip_all_arguments(end));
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

  // The end of the group at `at`. One that is never closed is taken to be empty.
  size_t skip_argument(size_t at) {
    constexpr size_t kLongestArgument = 1 << 16;
    constexpr size_t kMaxUnclosed = 64;
    const size_t end = skip_brackets(
        text_, at, text_[at] == '{' && unclosed_ < kMaxUnclosed ? kLongestArgument : kInlineReach);
    unclosed_ += end == kNowhere ? 1 : 0;
    return end == kNowhere ? at + 1 : end;
  }

  // Passes optional arguments, and `count` that are required.
  size_t skip_arguments(size_t at, size_t count) {
    const bool only_options = count == 0;
    while (count > 0 || only_options) {
      const size_t next = only_options ? at : skip_spaces(text_, at);
      const char open = byte_at(text_, next);
      if (open != '[' && (open != '{' || only_options)) break;
      count -= open == '{' ? 1 : 0;
      at = skip_argument(next);
    }
    return at;
  }

  size_t skip_all_arguments(size_t at) {
    if (byte_at(text_, at) == '\\' && !in_preamble_) at = tex_command_end(text_, at);
    while (true) {
      size_t next = skip_blanks(
          text_, at + (byte_at(text_, at) == '%' && is_line_end(byte_at(text_, at + 1)) ? 1 : 0));
      if (is_line_end(byte_at(text_, next))) next = skip_blanks(text_, after_line_end(text_, next));
      if (byte_at(text_, next) != '{' && byte_at(text_, next) != '[') return at;
      at = skip_argument(next);
    }
  }

  std::string_view argument_at(size_t at) const {
    at = skip_blanks(text_, at);
    const size_t close =
        byte_at(text_, at) == '{' ? find_within(text_, "}", at, kInlineReach) : kNowhere;
    return close == kNowhere ? std::string_view() : slice(text_, at + 1, close);
  }

  size_t skip_verbatim(size_t at) {
    const char delimiter = byte_at(text_, at);
    if (delimiter == '{') return skip_argument(at);
    return skip_while(text_, at + 1,
                      [=](char byte) { return byte != delimiter && !is_line_end(byte); }) +
           1;
  }

  size_t skip_dimension(size_t at) const {
    while (true) {
      const size_t number =
          skip_while(text_, at, [](char byte) { return contains("0123456789.+- ", byte); });
      const size_t end = skip_while(text_, number, is_ascii_lower);
      if (!is_listed(slice(text_, number, end),
                     "pt mm cm in em ex bp pc sp fil fill plus minus width height depth"))
        return at;
      at = end;
    }
  }

  std::string_view text_;
  Prose& prose_;
  Scanner scanner_;
  std::vector<Group> groups_;
  size_t groups_past_limit_ = 0;
  size_t unclosed_ = 0;
  bool in_preamble_ = false;
  bool has_shorthands_ = false;
};

}  // namespace

void read_latex(std::string_view text, Prose& prose) { LatexReader(text, prose).read(); }

}  // namespace emend::document
