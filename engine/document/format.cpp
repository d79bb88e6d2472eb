#include "document/format.h"

#include <unordered_map>

#include "document/code/source_code.h"
#include "document/markup/html.h"
#include "document/markup/latex.h"
#include "document/markup/markdown.h"
#include "document/readers.h"
#include "document/vocabulary.h"

namespace emend {

// Exactly one of `read`, `unpack` and `syntax` is set.
struct Format {
  std::string_view name;
  std::string_view other_names;
  void (*read)(std::string_view source, Prose& prose, document::Restarts& restarts) = nullptr;
  // Finds ReaderState::variant. It runs after every edit, so it must be quick.
  std::string (*survey)(std::string_view source) = nullptr;
  Prose (*unpack)(std::string_view bytes) = nullptr;
  const document::Syntax* syntax = nullptr;
};

namespace {

using namespace document;

template <auto kRead, auto kDialect>
void read_as(std::string_view source, Prose& prose, Restarts& restarts) {
  kRead(source, prose, restarts, kDialect);
}

constexpr Format kDocumentFormats[] = {
    {"text", "txt plain plaintext", read_plain_text},
    {"unknown", "", read_unknown_text},
    {"markdown", "md mdown mkd mkdn mdwn rmd qmd quarto pandoc",
     read_as<read_markdown, MarkdownDialect::kCommon>},
    {"mdx", "", read_as<read_markdown, MarkdownDialect::kMdx>},
    {"rst", "rest restructuredtext", read_restructured_text},
    {"html",
     "htm xhtml shtml jinja jinja2 j2 njk twig liquid hbs handlebars mustache erb ejs jsp "
     "htmldjango",
     read_as<read_markup, MarkupDialect::kHtml>},
    {"vue", "svelte astro", read_as<read_markup, MarkupDialect::kComponent>},
    {"xml",
     "svg xsl xslt xsd dbk docbook sgml dita ditamap tei rss atom opf ncx plist resx xaml xlf "
     "xliff ui glade page csproj props fb2",
     read_as<read_markup, MarkupDialect::kXml>},
    {"latex", "tex ltx sty cls plaintex", read_as<read_latex, TexDialect::kPlain>},
    {"sweave", "rnw snw rnoweb rsweave noweb nw", read_as<read_latex, TexDialect::kSweave>},
    {"lhaskell", "lhs", read_literate_haskell, survey_literate_haskell},
    {"bibtex", "bib biblatex", read_bibtex},
    {"asciidoc", "adoc asc", read_asciidoc},
    {"org", "", read_org},
    {"typst", "typ", read_typst},
    {"texinfo", "texi txi", read_texinfo},
    {"pod", "", read_pod},
    {"pug", "jade", read_pug},
    {"razor", "cshtml aspnetcorerazor", read_razor},
    {"mail", "eml mbox email", read_mail},
    {"patch", "diff rej", read_patch},
    {"csv", "tsv psv", read_csv, survey_csv},
    {"requirements", "pip-requirements", read_requirements},
    {"roff", "man nroff groff troff mdoc", read_roff},
    {"po", "pot gettext", read_gettext, survey_gettext},
    {"ipynb", "jupyter notebook", read_notebook, survey_notebook},
    {"subtitles", "srt vtt ass ssa", read_subtitles, survey_subtitles},
    {"commit", "gitcommit git-commit scminput commit_editmsg merge_msg tag_editmsg squash_msg",
     read_commit_message},
    {"generated", "aux toc lof lot bbl blg bcf fls fdb_latexmk nav snm synctex pem crt",
     [](std::string_view, Prose&, Restarts&) {}},
    {.name = "docx", .other_names = "docm dotx pptx", .unpack = unpack_office},
    {.name = "odt", .other_names = "ott odp", .unpack = unpack_office},
    {.name = "epub", .unpack = unpack_office},
    {.name = "pdf", .unpack = unpack_pdf},
};

class FormatTable {
 public:
  FormatTable() : formats_(std::begin(kDocumentFormats), std::end(kDocumentFormats)) {
    for (const Syntax& syntax : all_syntaxes()) {
      formats_.push_back(
          {.name = syntax.name, .other_names = syntax.extensions, .syntax = &syntax});
    }
    for (const Format& format : formats_) {
      by_name_.emplace(format.name, &format);
      for_each_listed(format.other_names,
                      [&](std::string_view name) { by_name_.emplace(name, &format); });
    }
  }

  static const FormatTable& instance() {
    static const FormatTable table;
    return table;
  }

  const std::vector<Format>& formats() const { return formats_; }

  const Format* find(std::string_view lower_case_name) const {
    const auto entry = by_name_.find(lower_case_name);
    return entry == by_name_.end() ? nullptr : entry->second;
  }

 private:
  std::vector<Format> formats_;
  std::unordered_map<std::string_view, const Format*> by_name_;
};

void run_reader(const Format& format, std::string_view text, Prose& prose, Restarts& restarts) {
  if (format.syntax != nullptr) return read_source_code(text, *format.syntax, prose, restarts);
  format.read(text, prose, restarts);
}

}  // namespace

const Format* find_format(std::string_view name) {
  if (name.starts_with('.')) name.remove_prefix(1);
  return FormatTable::instance().find(to_ascii_lower(name));
}

std::string_view format_name(const Format& format) { return format.name; }

std::vector<std::string_view> format_names() {
  std::vector<std::string_view> names;
  for (const Format& format : FormatTable::instance().formats()) names.push_back(format.name);
  return names;
}

bool is_packaged(const Format& format) { return format.unpack != nullptr; }

bool is_source_code(const Format& format) { return format.syntax != nullptr; }

bool has_no_markup(const Format& format) {
  return format.read == read_plain_text || format.read == read_unknown_text;
}

Prose extract_prose(const Format& format, std::string_view source) {
  if (is_packaged(format)) return format.unpack(source);
  return extract_piece(format, source, initial_state(format, source));
}

ReaderState initial_state(const Format& format, std::string_view source) {
  ReaderState state;
  if (format.survey != nullptr) state.variant = format.survey(source);
  if (format.syntax != nullptr) state.variant = survey_source_code(source, *format.syntax);
  return state;
}

RestartPoint next_restart_point(const Format& format, std::string_view source,
                                const RestartPoint& from) {
  if (is_packaged(format)) return {source.size(), {}};
  const std::string_view rest = source.substr(from.offset);
  Prose unused(rest);
  Restarts restarts(from.state, unused, true);
  run_reader(format, rest, unused, restarts);
  RestartPoint next = restarts.found().value_or(RestartPoint{rest.size(), {}});
  next.offset += from.offset;
  return next;
}

Prose extract_piece(const Format& format, std::string_view piece, const ReaderState& state) {
  if (is_packaged(format)) return format.unpack(piece);
  Prose prose(piece);
  Restarts restarts(state, prose, false);
  run_reader(format, piece, prose, restarts);
  return prose;
}

}  // namespace emend
