#include <cstdint>

#include "document/code/comments.h"
#include "document/code/source_code.h"
#include "document/markup/rst_inline.h"
#include "document/readers.h"
#include "document/scanner.h"
#include "document/vocabulary.h"

namespace emend::document {
namespace {

enum class Directive : uint8_t {
  kObject,    // The argument is a name or a signature and the body is prose, as in most extensions.
  kProse,     // The argument is prose too.
  kVersion,   // The argument is a version, and then prose.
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

// The line under or over a title.
bool is_adornment(std::string_view line) {
  return line.size() >= 3 && is_punctuation(line[0]) &&
         skip_repeats(line, 0, line[0]) == line.size();
}

class RstBlocks {
 public:
  RstBlocks(std::string_view text, Prose& prose, Restarts& restarts)
      : text_(text),
        prose_(prose),
        restarts_(restarts),
        lines_(text),
        parameters_(restarts.state().notes),
        glossary_margin_(restarts.state().flags) {}

  void read() {
    while (!lines_.done()) {
      std::string_view line = trim(lines_.line());
      if (line.empty()) {
        lines_.next();
        continue;
      }
      if (restarts_.wants(lines_.begin()) &&
          restarts_.offer(lines_.begin(), glossary_margin_, parameters_.notes())) {
        return;
      }
      size_t indent = indentation(lines_.line());
      if (indent < glossary_margin_) glossary_margin_ = 0;
      BlockKind kind = BlockKind::kParagraph;
      for (size_t bullet = bullet_length(line); bullet != 0; bullet = bullet_length(line)) {
        line.remove_prefix(bullet);
        indent += bullet;
        kind = BlockKind::kListItem;
      }
      read_block(line, indent, kind);
    }
  }

 private:
  void read_block(std::string_view line, size_t indent, BlockKind kind) {
    if (line.empty() || is_adornment(line)) {
      lines_.next();
    } else if (is_explicit(line)) {
      read_explicit(trim_start(line.substr(2)), indent);
    } else if (line.starts_with(">>>") || line.starts_with("__ ")) {
      while (!lines_.done() && !lines_.is_empty()) lines_.next();
    } else if (const size_t length = field_name_length(line); length != 0) {
      read_field(line, length, indent);
    } else {
      const bool is_table = line.starts_with("+-") || line.starts_with("==");
      read_paragraph(line, indent, is_table ? BlockKind::kCell : kind);
    }
  }

  static bool is_explicit(std::string_view line) {
    return line.starts_with("..") && (line.size() == 2 || is_blank(line[2]));
  }

  void read_inline(std::string_view text, BlockKind kind) {
    if (restarts_.is_seeking()) return;
    prose_.begin_block(kind);
    read_rst_inline(text, prose_, parameters_);
  }

  // `first` is what remains of the current line.
  void read_paragraph(std::string_view first, size_t indent, BlockKind kind) {
    lines_.next();
    if (kind == BlockKind::kParagraph && read_title_or_term(first, indent)) return;
    std::string_view last = first;
    for (; !lines_.done(); lines_.next()) {
      const std::string_view line = trim(lines_.line());
      const size_t line_indent = indentation(lines_.line());
      if (line.empty() || (last.ends_with("::") && line_indent > indent) ||
          (!is_ascii_letter(line[0]) && starts_block(line))) {
        break;
      }
      last = line;
      indent = line_indent;
    }
    read_inline(slice(text_, offset_in(text_, first), offset_in(text_, last) + last.size()), kind);
    if (last.ends_with("::")) skip_literal_block(indent);
  }

  // References name a section by its title, and an entry of a glossary by its term. The current
  // line is the one after `line`.
  bool read_title_or_term(std::string_view line, size_t indent) {
    const bool is_title = is_adornment(trim(lines_.line()));
    const bool is_term = glossary_margin_ != 0 && !lines_.is_empty() &&
                         indentation(lines_.line()) > indent && !line.ends_with("::");
    if (!is_title && !is_term) return false;
    prose_.pin(line, is_title ? Pin::kAnchor : Pin::kLabel);
    read_inline(line, BlockKind::kHeading);
    restarts_.look_to(lines_.end());
    if (is_title) lines_.next();
    return true;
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
      prose_.begin_block(BlockKind::kFragment);
      prose_.add(name, SpanKind::kProse);
    } else {
      note_parameters(name);
    }
    read_paragraph(trim_start(line.substr(length)), indent, BlockKind::kListItem);
  }

  // What follows `..`: a footnote, a target, a substitution, a directive or a comment.
  void read_explicit(std::string_view rest, size_t indent) {
    if (rest.starts_with('[')) {
      read_paragraph(slice(rest, find_past(rest, "]", 0)), indent + 1, BlockKind::kListItem);
      return;
    }
    if (rest.starts_with('|')) rest = trim_start(slice(rest, find_past(rest, "|", 1)));
    const size_t name_end = skip_while(rest, 0, is_role_name_byte);
    if (name_end > 2 && rest.substr(0, name_end).ends_with("::") && rest[0] != '_') {
      read_directive(rest.substr(0, name_end - 2), trim_start(rest.substr(name_end)), indent);
      return;
    }
    lines_.next();
    skip_deeper(indent, !rest.starts_with('_') && !(rest.empty() && lines_.is_empty()));
    if (!rest.starts_with('_')) {
      read_hidden_comment(slice(text_, offset_in(text_, rest), lines_.begin()), prose_);
    }
  }

  void read_directive(std::string_view name, std::string_view argument, size_t indent) {
    const Directive directive = directive_named(name);
    if (directive == Directive::kVersion) {
      argument = slice(argument, find_or_end(argument, " ", 0));
    }
    if (directive == Directive::kProse || directive == Directive::kVersion) {
      read_paragraph(argument, indent + 1, BlockKind::kFragment);
    } else {
      note_parameters(directive == Directive::kObject ? argument : std::string_view());
      lines_.next();
    }
    read_directive_head(directive, indent);
    if (name == "glossary") glossary_margin_ = static_cast<uint32_t>(indent + 1);
    if (directive != Directive::kVerbatim) return;
    const size_t body = lines_.begin();
    skip_deeper(indent, true);
    if (is_listed(name, "code code-block sourcecode code-tab")) {
      read_comments_of_example(argument, slice(text_, body, lines_.begin()), prose_);
    }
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
      if (in_prose) read_inline(line.substr(length), BlockKind::kCaption);
    }
  }

  void note_parameters(std::string_view signature) {
    for (size_t at = signature.find_first_of("( "); at < signature.size();) {
      const size_t end = skip_while(signature, at, is_name_byte);
      if (end > at + 1) parameters_.add(slice(signature, at, end));
      at = end + 1;
    }
  }

  std::string_view text_;
  Prose& prose_;
  Restarts& restarts_;
  LineCursor lines_;
  ParameterNames parameters_;
  uint32_t glossary_margin_;  // The least indentation within the open glossary, or 0.
};

}  // namespace

void read_restructured_text(std::string_view text, Prose& prose, Restarts& restarts) {
  RstBlocks(text, prose, restarts).read();
}

}  // namespace emend::document
