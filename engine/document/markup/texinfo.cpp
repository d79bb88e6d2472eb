// Texinfo, the source of GNU's manuals.

#include "document/code/comments.h"
#include "document/markup/entities.h"
#include "document/markup/latex_arguments.h"
#include "document/readers.h"
#include "document/vocabulary.h"

namespace emend::document {
namespace {

enum class Texi : uint8_t {
  kOther,  // Perhaps a macro. What follows it is prose.
  kStyle,  // Its braces hold prose that is part of the sentence.
  kCode,   // Its braces hold none.
  kLink,   // Its first argument is no prose.
  // The rest take their whole line.
  kHeading,
  kLabel,     // The rest of the line is a short text.
  kIndex,     // The rest of the line is never printed where it stands, and is full of names.
  kSetting,   // The rest of the line is no prose.
  kVerbatim,  // Nor is anything up to its @end.
  kMenu,
  kTable,
};

Texi texi_command_named(std::string_view name) {
  static const Vocabulary<Texi> commands{
      {Texi::kStyle, "emph strong dfn b i r sc w asis slanted sansserif titlefont cite"},
      {Texi::kCode,
       "code samp var file command option env kbd key indicateurl email value t math verb anchor "
       "xref ref pxref inforef image acronym abbr dmn inlineraw hyphenation U sub sup"},
      {Texi::kLink, "uref url inlinefmt"},
      {Texi::kHeading,
       "top part chapter section subsection subsubsection unnumbered unnumberedsec "
       "unnumberedsubsec "
       "unnumberedsubsubsec appendix appendixsec appendixsection appendixsubsec appendixsubsubsec "
       "majorheading chapheading heading subheading subsubheading title subtitle settitle"},
      {Texi::kLabel, "center exdent quotation smallquotation dircategory"},
      {Texi::kIndex, "cindex"},
      {Texi::kSetting,
       "node end set clear include verbatiminclude setfilename documentencoding syncodeindex "
       "synindex "
       "printindex setchapternewpage paragraphindent firstparagraphindent exampleindent "
       "footnotestyle "
       "headings kbdinputstyle codequoteundirected codequotebacktick allowcodebreaks alias unmacro "
       "vskip sp need ifset ifclear author float listoffloats everyheading everyfooting "
       "evenheading "
       "oddheading evenfooting oddfooting fonttextsize xrefautomaticsectiontitle urefbreakstyle"},
      {Texi::kVerbatim,
       "example smallexample lisp smalllisp verbatim tex html xml docbook latex ignore macro "
       "rmacro "
       "linemacro displaymath"},
      {Texi::kMenu, "menu direntry"},
      {Texi::kTable, "table ftable vtable multitable itemize enumerate"},
  };
  const Texi known = commands.find(name);
  const bool is_definition = name.starts_with("def") || name.ends_with("index");
  return known == Texi::kOther && is_definition ? Texi::kSetting : known;
}

size_t texi_name_end(std::string_view text, size_t at) {
  return is_ascii_letter(byte_at(text, at + 1)) ? skip_while(text, at + 1, is_ascii_alphanumeric)
                                                : at + 1;
}

class TexinfoInline {
 public:
  TexinfoInline(std::string_view text, Prose& prose, SpanKind kind)
      : text_(text), prose_(prose), scanner_(text, prose, kind) {}

  void read() {
    static constexpr ByteSet kMarks("@{}`'");
    scanner_.read_marks(kMarks, [this](size_t at) {
      if (text_[at] == '@') return read_command(at);
      if (text_[at] == '`' || text_[at] == '\'')
        return byte_at(text_, at + 1) == text_[at] ? scanner_.drop(at, at + 2) : at + 1;
      return is_within_word(text_, at, at + 1) ? scanner_.hide(at, at + 1)
                                               : scanner_.pass(at, at + 1);
    });
  }

 private:
  size_t read_command(size_t at) {
    const size_t end = texi_name_end(text_, at);
    const std::string_view name = slice(text_, at + 1, end);
    if (name.empty()) return read_symbol(at, byte_at(text_, end));
    if (name == "c" || name == "comment") {
      const size_t line_end = scanner_.drop(at, find_line_end(text_, at));
      const std::string_view comment = slice(text_, end, line_end);
      if (!contains(comment, '@')) CommentReader(prose_, SpanKind::kString).read(comment);
      return line_end;
    }
    if (name == "tab") return scanner_.begin_block(at, end, BlockKind::kCell);
    if (byte_at(text_, end) != '{') return scanner_.drop(at, end);
    if (has_at(text_, end, "{}") ? name.size() <= 2 && name != "i" : is_listed(name, "u v H")) {
      if (const auto letter = parse_tex_letter(text_, at))
        return scanner_.replace(at, letter->end, letter->text);
    }
    switch (texi_command_named(name)) {
      case Texi::kStyle:
        return scanner_.pass(at, end + 1);
      case Texi::kCode:
        return scanner_.drop_with_ending(at, skip_braces(end));
      case Texi::kLink:
        return scanner_.drop(
            at, skip_while(text_, end, [](char byte) { return byte != ',' && byte != '}'; }));
      default:
        return scanner_.drop(at, end + (has_at(text_, end, "{}") ? 2 : 1));
    }
  }

  size_t read_symbol(size_t at, char symbol) {
    if (symbol == ',' && byte_at(text_, at + 2) == '{' && byte_at(text_, at + 4) == '}' &&
        is_ascii_letter(text_[at + 3])) {
      return scanner_.replace(at, at + 5, accented(slice(text_, at + 3, at + 4), U'\u0327'));
    }
    if (const auto letter =
            contains("'\"^`~=", symbol) ? parse_tex_letter(text_, at) : std::nullopt) {
      return scanner_.replace(at, letter->end, letter->text);
    }
    if (contains("-/:", symbol)) return scanner_.hide(at, at + 2);
    return is_punctuation(symbol) ? scanner_.hide(at, at + 1) + 1 : scanner_.pass(at, at + 1);
  }

  // A brace that is never closed hides the rest of its paragraph.
  size_t skip_braces(size_t at) const {
    for (size_t depth = 0; at < text_.size(); ++at) {
      if (text_[at] == '@' && !is_ascii_letter(byte_at(text_, at + 1))) {
        ++at;
      } else if (text_[at] == '{') {
        ++depth;
      } else if (text_[at] == '}' && --depth == 0) {
        return at + 1;
      }
    }
    return text_.size();
  }

  std::string_view text_;
  Prose& prose_;
  Scanner scanner_;
};

class TexinfoBlocks {
 public:
  TexinfoBlocks(std::string_view text, Prose& prose, Restarts& restarts)
      : text_(text),
        prose_(prose),
        restarts_(restarts),
        lines_(text),
        tables_(restarts.state().notes) {}

  void read() {
    for (; !lines_.done(); lines_.next()) {
      const std::string_view line = trim(lines_.line());
      if (line.empty()) {
        end_paragraph();
        if (restarts_.offer(lines_.begin(), 0, tables_)) return;
      } else if (line == "@bye") {
        break;
      } else if (!read_line_command(line) && paragraph_ == kNowhere) {
        paragraph_ = lines_.begin();
      }
    }
    end_paragraph();
  }

 private:
  // What the items of an open table are, as kept in `tables_`.
  static constexpr char kCodeItems = 'c';
  static constexpr char kProseItems = 'p';

  // Returns false if the line belongs to a paragraph.
  bool read_line_command(std::string_view line) {
    if (line.starts_with("\\input") && paragraph_ == kNowhere) return true;
    if (line[0] != '@') return false;
    const size_t end = texi_name_end(line, 0);
    const std::string_view name = slice(line, 1, end);
    const std::string_view rest = trim(slice(line, end));
    const bool is_item = is_listed(name, "item itemx headitem");
    const Texi command = texi_command_named(name);
    if (byte_at(line, end) == '{' ||
        (!is_item && command < Texi::kHeading && name != "documentlanguage"))
      return false;
    end_paragraph();
    if (is_item && !tables_.ends_with(kCodeItems)) {
      paragraph_ = offset_in(text_, line) + end;
      kind_ = BlockKind::kListItem;
    }
    if (name == "documentlanguage") prose_.set_language(rest);
    if (name == "end" && texi_command_named(rest) == Texi::kTable && !tables_.empty())
      tables_.pop_back();
    if (command == Texi::kHeading) read_inline(rest, BlockKind::kHeading);
    if (command == Texi::kLabel) read_inline(rest, BlockKind::kFragment);
    if (command == Texi::kIndex) read_inline(rest, BlockKind::kFragment, SpanKind::kString);
    if (command == Texi::kVerbatim || command == Texi::kMenu)
      read_up_to_end(name, command == Texi::kMenu);
    if (command == Texi::kTable && tables_.size() < kMaxNesting) {
      const bool holds_code =
          rest.starts_with('@') &&
          texi_command_named(slice(rest, 1, texi_name_end(rest, 0))) == Texi::kCode;
      tables_.push_back(holds_code ? kCodeItems : kProseItems);
    }
    while (name.starts_with("def") && lines_.line().ends_with('@')) lines_.next();
    return true;
  }

  // A menu names nodes, and then describes each. A node ends whatever was left open.
  void read_up_to_end(std::string_view name, bool is_menu) {
    for (lines_.next(); !lines_.done(); lines_.next()) {
      std::string_view line = trim(lines_.line());
      if (line.starts_with("@end") && trim(line.substr(4)).starts_with(name)) return;
      if (line.starts_with("@node ") && !is_listed(name, "ignore verbatim macro")) return;
      if (!is_menu || line.starts_with('@')) continue;
      if (line.starts_with('*')) {
        const size_t colon = find_past(line, ":", 0);
        line = slice(line, byte_at(line, colon) == ':' ? colon + 1 : find_past(line, ". ", colon));
      }
      read_inline(line, BlockKind::kFragment);
    }
  }

  void read_inline(std::string_view text, BlockKind block, SpanKind kind = SpanKind::kProse) {
    prose_.begin_block(block);
    TexinfoInline(text, prose_, kind).read();
  }

  void end_paragraph() {
    if (paragraph_ == kNowhere) return;
    read_inline(slice(text_, std::exchange(paragraph_, kNowhere), lines_.begin()),
                std::exchange(kind_, BlockKind::kParagraph));
  }

  std::string_view text_;
  Prose& prose_;
  Restarts& restarts_;
  LineCursor lines_;
  std::string tables_;
  size_t paragraph_ = kNowhere;
  BlockKind kind_ = BlockKind::kParagraph;
};

}  // namespace

void read_texinfo(std::string_view text, Prose& prose, Restarts& restarts) {
  TexinfoBlocks(text, prose, restarts).read();
}

}  // namespace emend::document
