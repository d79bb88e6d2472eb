#include <cstdint>
#include <unordered_set>

#include "document/code/comments.h"
#include "document/readers.h"
#include "document/scanner.h"
#include "document/vocabulary.h"

namespace emend::document {
namespace {

// The names in the signatures seen so far. Authors emphasise them, as in "*fdst* is closed".
using ParameterNames = std::unordered_set<std::string_view>;

enum class Role : uint8_t {
  kCode,       // Names something in a program, and so does any title.
  kReference,  // Its title, if it has one, is prose.
  kProse,
};

Role role_named(std::string_view name) {
  static const Vocabulary<Role> roles{
      {Role::kReference, "ref doc any numref download pep rfc issue source external"},
      {Role::kProse,
       "term dfn emphasis strong guilabel menuselection abbr title-reference title t index"},
  };
  return roles.find(name);
}

bool is_role_name_byte(char byte) {
  return is_ascii_alphanumeric(byte) || byte == '-' || byte == '_' || byte == ':' || byte == '+';
}

class RstInline {
 public:
  RstInline(std::string_view text, Prose& prose, const ParameterNames& parameters)
      : text_(text), scanner_(text, prose), parameters_(parameters) {}

  void read() {
    static constexpr ByteSet kMarks("`:*|\\_[");
    scanner_.read_marks(kMarks, [this](size_t at) { return read_mark(at); });
  }

 private:
  size_t read_mark(size_t at) {
    switch (text_[at]) {
      case '`':
        return has_at(text_, at, "``") ? read_literal(at) : read_interpreted(at, at, {});
      case ':':
        return read_colon(at);
      case '*':
        return read_emphasis(at);
      case '|':
        return read_substitution(at);
      case '\\':
        return read_backslash(at);
      case '_':  // The end of a reference, as in Python_.
        return is_name_byte(byte_at(text_, at + 1)) || byte_at(text_, at - 1) == '_'
                   ? at + 1
                   : scanner_.drop(at, at + 1);
      default:
        return read_footnote_reference(at);
    }
  }

  // An escaped space glues an ending to markup, as in ``int``\ s.
  size_t drop_markup(size_t begin, size_t end) {
    if (byte_at(text_, end) != '\\') return scanner_.drop_with_ending(begin, end);
    const size_t glued = end + (is_ascii_space(byte_at(text_, end + 1)) ? 2 : 1);
    return scanner_.drop(begin, skip_while(text_, glued, is_word_byte));
  }

  size_t read_literal(size_t at) {
    const size_t close = text_.find("``", at + 3);
    return close == kNowhere ? at + 2 : drop_markup(at, skip_repeats(text_, close, '`'));
  }

  size_t read_colon(size_t at) {
    const size_t end = skip_while(text_, at + 1, is_role_name_byte);
    if (byte_at(text_, end) == '`' && text_[end - 1] == ':' && end > at + 2) {
      return has_at(text_, end, "``") ? end
                                      : read_interpreted(at, end, slice(text_, at + 1, end - 1));
    }
    return std::max(end, skip_url(text_, at));
  }

  size_t read_interpreted(size_t begin, size_t open, std::string_view role_name) {
    const size_t close = text_.find('`', open + 1);
    if (close == kNowhere || (role_name.empty() && (is_ascii_space(text_[open + 1]) ||
                                                    is_ascii_space(text_[close - 1])))) {
      return open + 1;
    }
    size_t end = close + 1;
    Role role = role_named(role_name.substr(role_name.rfind(':') + 1));
    if (byte_at(text_, end) == '_') {
      role = Role::kProse;
      end = skip_repeats(text_, end, '_');
    } else if (const size_t suffix =
                   byte_at(text_, end) == ':' ? skip_while(text_, end, is_role_name_byte) : end;
               suffix > end + 2 && text_[suffix - 1] == ':') {
      role = role_named(slice(text_, end + 1, suffix - 1));
      end = suffix;
    }
    const size_t target = text_[close - 1] == '>' ? slice(text_, open, close).rfind('<') : kNowhere;
    if (target != kNowhere || role == Role::kProse) {
      scanner_.drop(begin, open + 1);
      scanner_.take(open + 1, target == kNowhere ? close : open + target,
                    role == Role::kCode ? SpanKind::kString : SpanKind::kProse);
      begin = target == kNowhere ? close : open + target;
    }
    return drop_markup(begin, end);
  }

  size_t read_emphasis(size_t at) {
    const size_t content = skip_repeats(text_, at, '*');
    const size_t close = skip_while(text_, content, is_name_byte);
    if (content == at + 1 && byte_at(text_, close) == '*' &&
        parameters_.contains(slice(text_, content, close))) {
      return drop_markup(at, close + 1);
    }
    return has_at(text_, content, "\\ ") ? drop_markup(at, content) : scanner_.drop(at, content);
  }

  size_t read_substitution(size_t at) {
    const size_t close = text_.find('|', at + 1);
    const bool is_reference = close != kNowhere && !is_ascii_space(text_[at + 1]) &&
                              !is_ascii_space(text_[close - 1]) &&
                              !is_word_byte(byte_at(text_, at - 1)) &&
                              slice(text_, at, close).find_first_of("`\n") == kNowhere;
    return is_reference ? drop_markup(at, close + 1) : at + 1;
  }

  size_t read_backslash(size_t at) {
    const char next = byte_at(text_, at + 1);
    if (is_ascii_letter(next)) {
      return scanner_.drop(at, skip_while(text_, at + 1, is_ascii_letter));
    }
    scanner_.hide(at, at + (next == ' ' ? 2 : 1));
    return at + 2;
  }

  size_t read_footnote_reference(size_t at) {
    const size_t close = skip_while(text_, at + 1, [](char byte) {
      return is_role_name_byte(byte) || byte == '#' || byte == '.';
    });
    return has_at(text_, close, "]_") ? scanner_.drop(at, close + 2) : at + 1;
  }

  std::string_view text_;
  Scanner scanner_;
  const ParameterNames& parameters_;
};

enum class Directive : uint8_t {
  kObject,    // The argument is a name or a signature and the body is prose, as in most extensions.
  kProse,     // The argument is prose too.
  kVersion,   // The same, after a version.
  kVerbatim,  // Neither is prose.
};

Directive directive_named(std::string_view name) {
  static const Vocabulary<Directive> directives{
      {Directive::kProse,
       "admonition attention caution danger error hint important note tip warning seealso todo "
       "rubric topic sidebar table"
       " list-table csv-table flat-table contents centered epigraph highlights pull-quote "
       "impl-detail replace title header footer"
       " availability tab tab-item dropdown card grid-item-card glossary hlist compound"},
      {Directive::kVersion,
       "versionadded versionchanged versionremoved deprecated deprecated-removed"},
      {Directive::kVerbatim,
       "code code-block sourcecode code-tab literalinclude include parsed-literal raw math doctest "
       "testcode testoutput testsetup"
       " testcleanup productionlist toctree index highlight graphviz graph digraph uml mermaid "
       "plot ipython jupyter-execute prompt"
       " console autosummary tabularcolumns sectionauthor moduleauthor codeauthor kernel-doc "
       "kernel-render kernel-include unicode"
       " role default-role inheritance-diagram bibliography nbinput nboutput"},
  };
  return directives.find(to_ascii_lower(name));
}

// The length of `:name:` or `:param type name:` at the start of a line, or 0.
size_t field_name_length(std::string_view line) {
  if (byte_at(line, 0) != ':' || !is_word_byte(byte_at(line, 1))) return 0;
  const size_t close = line.find_first_of(":`", 1);
  return byte_at(line, close) == ':' && (close + 1 == line.size() || is_blank(line[close + 1]))
             ? close + 1
             : 0;
}

size_t bullet_length(std::string_view line) {
  const size_t digits = line.starts_with('#') ? 1 : skip_while(line, 0, is_ascii_digit);
  const char mark = byte_at(line, digits);
  const bool bullet =
      digits > 0 ? mark == '.' || mark == ')' : mark == '*' || mark == '-' || mark == '+';
  return bullet && byte_at(line, digits + 1) == ' ' ? skip_blanks(line, digits + 1) : 0;
}

class RstBlocks {
 public:
  RstBlocks(std::string_view text, Prose& prose) : text_(text), prose_(prose), lines_(text) {}

  void read() {
    while (!lines_.done()) {
      std::string_view line = trim(lines_.line());
      size_t indent = indentation(lines_.line());
      for (size_t bullet = bullet_length(line); bullet != 0; bullet = bullet_length(line)) {
        line.remove_prefix(bullet);
        indent += bullet;
      }
      read_block(line, indent);
    }
  }

 private:
  void read_block(std::string_view line, size_t indent) {
    if (line.empty()) {
      lines_.next();
    } else if (is_explicit(line)) {
      read_explicit(trim_start(line.substr(2)), indent);
    } else if (line.starts_with(">>>") || line.starts_with("__ ")) {
      while (!lines_.done() && !lines_.is_empty()) lines_.next();
    } else if (const size_t length = field_name_length(line); length != 0) {
      read_field(line, length, indent);
    } else {
      read_paragraph(line, indent);
    }
  }

  static bool is_explicit(std::string_view line) {
    return line.starts_with("..") && (line.size() == 2 || is_blank(line[2]));
  }

  size_t offset_of(std::string_view part) const {
    return static_cast<size_t>(part.data() - text_.data());
  }

  // `first` is what remains of the current line.
  void read_paragraph(std::string_view first, size_t indent) {
    std::string_view last = first;
    for (lines_.next(); !lines_.done(); lines_.next()) {
      const std::string_view line = trim(lines_.line());
      const size_t line_indent = indentation(lines_.line());
      if (line.empty() || (last.ends_with("::") && line_indent > indent) ||
          (!is_ascii_letter(line[0]) && starts_block(line))) {
        break;
      }
      last = line;
      indent = line_indent;
    }
    RstInline(slice(text_, offset_of(first), offset_of(last) + last.size()), prose_, parameters_)
        .read();
    if (last.ends_with("::")) skip_literal_block(indent);
  }

  static bool starts_block(std::string_view line) {
    return is_explicit(line) || line.starts_with(">>> ") || field_name_length(line) != 0 ||
           (!is_ascii_digit(line[0]) && bullet_length(line) != 0);
  }

  void skip_literal_block(size_t indent) {
    while (!lines_.done() && lines_.is_empty()) lines_.next();
    // A literal block may also be quoted with `>` or the like instead of being indented.
    const char quote = byte_at(trim_start(lines_.line()), 0);
    if (indentation(lines_.line()) == indent && (quote == '>' || quote == '$' || quote == '%')) {
      while (!lines_.done() && trim_start(lines_.line()).starts_with(quote)) lines_.next();
    } else {
      skip_deeper(indent, true);
    }
  }

  void skip_deeper(size_t indent, bool across_blanks) {
    while (!lines_.done() &&
           (lines_.is_empty() ? across_blanks : indentation(lines_.line()) > indent)) {
      lines_.next();
    }
  }

  void read_field(std::string_view line, size_t length, size_t indent) {
    const std::string_view name = slice(line, 1, length - 1);
    if (is_listed(
            to_ascii_lower(name.substr(0, name.find(' '))),
            "type rtype vartype meta author authors contact copyright tocdepth orphan nosearch")) {
      lines_.next();
      skip_deeper(indent, false);
      return;
    }
    if (is_ascii_upper(name[0])) {
      prose_.add(name, SpanKind::kProse);
    } else {
      note_parameters(name);
    }
    read_paragraph(trim_start(line.substr(length)), indent);
  }

  // What follows `..`: a footnote, a target, a substitution, a directive or a comment.
  void read_explicit(std::string_view rest, size_t indent) {
    if (rest.starts_with('[')) {
      read_paragraph(slice(rest, find_past(rest, "]", 0)), indent + 1);
      return;
    }
    if (rest.starts_with('|')) rest = trim_start(slice(rest, find_past(rest, "|", 1)));
    const size_t name_end = skip_while(rest, 0, is_role_name_byte);
    if (name_end > 2 && rest.substr(0, name_end).ends_with("::") && rest[0] != '_') {
      read_directive(directive_named(rest.substr(0, name_end - 2)),
                     trim_start(rest.substr(name_end)), indent);
      return;
    }
    lines_.next();
    skip_deeper(indent, !rest.starts_with('_') && !(rest.empty() && lines_.is_empty()));
    if (!rest.starts_with('_')) {
      // Readers never see a comment, so only its typos matter.
      CommentReader(prose_, SpanKind::kString).read(slice(text_, offset_of(rest), lines_.begin()));
    }
  }

  void read_directive(Directive directive, std::string_view argument, size_t indent) {
    if (directive == Directive::kVersion) {
      argument = slice(argument, find_or_end(argument, " ", 0));
    }
    if (directive == Directive::kProse || directive == Directive::kVersion) {
      read_paragraph(argument, indent + 1);
    } else {
      note_parameters(directive == Directive::kObject ? argument : std::string_view());
      lines_.next();
    }
    read_directive_head(directive, indent);
    if (directive == Directive::kVerbatim) skip_deeper(indent, true);
  }

  // More signatures, and options, up to the first blank line.
  void read_directive_head(Directive directive, size_t indent) {
    bool in_prose = false;
    for (; !lines_.done() && !lines_.is_empty() && indentation(lines_.line()) > indent;
         lines_.next()) {
      const std::string_view line = trim(lines_.line());
      const size_t length = field_name_length(line);
      if (length != 0) {
        in_prose =
            is_listed(line.substr(0, length), ":alt: :caption: :synopsis: :subtitle: :header:");
      } else if (directive == Directive::kProse || directive == Directive::kVersion) {
        if (!in_prose) return;
      } else if (directive == Directive::kObject && !in_prose) {
        note_parameters(line);
      }
      if (in_prose) RstInline(line.substr(length), prose_, parameters_).read();
    }
  }

  void note_parameters(std::string_view signature) {
    for (size_t at = signature.find_first_of("( "); at < signature.size();) {
      const size_t end = skip_while(signature, at, is_name_byte);
      if (end > at + 1) parameters_.insert(slice(signature, at, end));
      at = end + 1;
    }
  }

  std::string_view text_;
  Prose& prose_;
  LineCursor lines_;
  ParameterNames parameters_;
};

}  // namespace

void read_restructured_text(std::string_view text, Prose& prose) { RstBlocks(text, prose).read(); }

}  // namespace emend::document
