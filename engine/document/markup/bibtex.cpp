// BibTeX and BibLaTeX. The fields that hold prose are LaTeX; names, keys and numbers are left out.

#include <vector>

#include "document/code/comments.h"
#include "document/markup/latex.h"
#include "document/markup/latex_vocabulary.h"
#include "document/readers.h"
#include "document/vocabulary.h"

namespace emend::document {
namespace {

enum class BibField : uint8_t {
  kOther,
  kTitle,
  kText,
  kVenue,  // Full of names and abbreviations, so only typos are reported.
  kLanguage,
};

BibField bib_field_named(std::string_view name) {
  static const Vocabulary<BibField> fields{
      {BibField::kTitle,
       "title subtitle titleaddon shorttitle maintitle mainsubtitle note addendum howpublished "
       "type edition chapter"},
      {BibField::kText, "abstract annote annotation comment review"},
      {BibField::kVenue,
       "booktitle booksubtitle journal journaltitle series eventtitle issuetitle keywords"},
      {BibField::kLanguage, "langid language hyphenation"},
  };
  return fields.find(to_ascii_lower(name));
}

// Only ASCII, since entries copied from the web often have no-break spaces around their names.
bool is_bib_name_byte(char byte) { return is_ascii_alphanumeric(byte) || contains("_-:.+/", byte); }

// Where the next line that starts an entry begins. An entry that is never closed ends there too.
size_t find_next_bib_entry(std::string_view text, size_t at) {
  for (at = text.find('@', at); at != kNowhere; at = text.find('@', at + 1)) {
    const size_t type_end = skip_while(text, at + 1, is_ascii_letter);
    const bool opens =
        type_end > at + 1 && contains("{(", byte_at(text, skip_blanks(text, type_end)));
    const size_t line = opens ? line_start_before(text, at) : kNowhere;
    if (line != kNowhere) return line;
  }
  return text.size();
}

// The position of the brace or quote that ends the value whose own opens at `at`.
size_t find_bib_value_end(std::string_view entry, size_t at) {
  static constexpr ByteSet kMarks("{}\"\\");
  const char close = entry[at] == '"' ? '"' : '}';
  size_t depth = 0;
  for (at = kMarks.find(entry, at + 1); at < entry.size(); at = kMarks.find(entry, at + 1)) {
    if (entry[at] == close && depth == 0) break;
    if (entry[at] == '{') ++depth;
    if (entry[at] == '}' && depth > 0) --depth;
    if (entry[at] == '\\') ++at;
  }
  return std::min(at, entry.size());
}

struct BibValue {
  BibField field;
  std::string_view text;
};

// Lists the values of the entry that `text` starts with, and takes the entry off `text`.
std::vector<BibValue> take_bib_entry(std::string_view& text) {
  std::vector<BibValue> values;
  const size_t open = text.find_first_of("{(");
  const char close = text[open] == '{' ? '}' : ')';
  BibField field = BibField::kOther;
  size_t at = open + 1;
  std::string_view name;
  while (at < text.size() && text[at] != close) {
    if (text[at] == '{' || text[at] == '"') {
      const size_t end = find_bib_value_end(text, at);
      if (field != BibField::kOther) values.push_back({field, slice(text, at + 1, end)});
      at = end + 1;
    } else if (is_bib_name_byte(text[at])) {
      const size_t end = skip_while(text, at, is_bib_name_byte);
      name = slice(text, at, end);
      at = end;
    } else {
      if (text[at] == '=') field = bib_field_named(std::exchange(name, {}));
      if (text[at] == ',') field = BibField::kOther;
      at = text[at] == '%' ? find_line_end(text, at) : at + 1;
    }
  }
  text = slice(text, at + 1);
  return values;
}

void read_bib_values(const std::vector<BibValue>& values, Prose& prose) {
  for (const BibValue& value : values) {
    if (value.field != BibField::kLanguage) continue;
    const std::string_view tag = tex_language_tag(to_ascii_lower(value.text));
    // Catalogues write codes of three letters, such as "eng", which name no dictionary.
    const bool is_tag = value.text.substr(0, value.text.find_first_of("-_")).size() == 2;
    prose.set_language(is_tag ? value.text : tag);
  }
  const std::string_view language = prose.language();
  for (const BibValue& value : values) {
    if (value.field == BibField::kLanguage) continue;
    const TraitScope traits(prose, {.only_typos = value.field == BibField::kVenue});
    prose.begin_block(value.field == BibField::kText ? BlockKind::kParagraph
                                                     : BlockKind::kFragment);
    prose.set_language(language);
    Restarts whole;
    read_latex(value.text, prose, whole, TexDialect::kBibliography);
  }
  prose.set_language({});
}

// Whatever stands between entries is a comment, but often it is an entry that was switched off.
void read_bib_comments(std::string_view text, Prose& prose) {
  for (LineCursor lines(text); !lines.done(); lines.next()) {
    const std::string_view line = trim(lines.line());
    if (line.find_first_of("=@\\") != kNowhere) continue;
    read_hidden_comment(line.substr(skip_repeats(line, 0, '%')), prose);
  }
}

}  // namespace

void read_bibtex(std::string_view text, Prose& prose, Restarts& restarts) {
  size_t entry = find_next_bib_entry(text, 0);
  read_bib_comments(text.substr(0, entry), prose);
  while (entry < text.size() && !restarts.offer(entry)) {
    const size_t next = find_next_bib_entry(text, text.find('@', entry) + 1);
    // Several entries may share a line.
    std::string_view rest = slice(text, entry, next);
    do {
      read_bib_values(take_bib_entry(rest), prose);
    } while (byte_at(rest, skip_blanks(rest, 0)) == '@' && rest.find_first_of("{(") != kNowhere);
    read_bib_comments(rest, prose);
    entry = next;
  }
}

}  // namespace emend::document
