#include "document/format.h"

#include <unordered_map>

#include "document/code/source_code.h"
#include "document/markup/html.h"
#include "document/markup/markdown.h"
#include "document/readers.h"
#include "document/vocabulary.h"

namespace emend {

// Exactly one of `read`, `unpack` and `syntax` is set, except for plain text.
struct Format {
  std::string_view name;
  std::string_view other_names;
  void (*read)(std::string_view source, Prose& prose) = nullptr;
  size_t (*next_restart)(std::string_view source, size_t from) = nullptr;
  Prose (*unpack)(std::string_view bytes) = nullptr;
  const document::Syntax* syntax = nullptr;
};

namespace {

using namespace document;

size_t next_paragraph_start(std::string_view source, size_t from) {
  bool after_blank = false;
  LineCursor lines(source, from);
  for (; !lines.done() && (!after_blank || lines.is_empty()); lines.next())
    after_blank = lines.is_empty();
  return lines.begin();
}

template <MarkdownDialect kDialect>
constexpr Format markdown_format(std::string_view name, std::string_view other_names) {
  return {name, other_names,
          [](std::string_view source, Prose& prose) { read_markdown(source, prose, kDialect); },
          [](std::string_view source, size_t from) {
            return next_markdown_restart(source, from, kDialect);
          }};
}

template <MarkupDialect kDialect>
void read_markup_as(std::string_view source, Prose& prose) {
  read_markup(source, prose, kDialect);
}

constexpr Format kDocumentFormats[] = {
    {"text", "txt plain plaintext", nullptr, next_paragraph_start},
    markdown_format<MarkdownDialect::kCommon>("markdown",
                                              "md mdown mkd mkdn mdwn rmd qmd quarto pandoc"),
    markdown_format<MarkdownDialect::kMdx>("mdx", ""),
    {"rst", "rest restructuredtext", read_restructured_text},
    {"html",
     "htm xhtml shtml jinja jinja2 j2 njk twig liquid hbs handlebars mustache erb ejs jsp "
     "htmldjango",
     read_markup_as<MarkupDialect::kHtml>},
    {"vue", "svelte astro", read_markup_as<MarkupDialect::kComponent>},
    {"xml",
     "svg xsl xslt xsd dbk docbook sgml dita ditamap tei rss atom opf ncx plist resx xaml xlf "
     "xliff ui glade page csproj props fb2",
     read_markup_as<MarkupDialect::kXml>},
    {"latex", "tex ltx sty cls plaintex rnw", read_latex},
    {"asciidoc", "adoc", read_asciidoc},
    {"org", "", read_org},
    {"roff", "man nroff groff troff mdoc", read_roff},
    {"po", "pot gettext", read_gettext},
    {"ipynb", "jupyter notebook", read_notebook},
    {"subtitles", "srt vtt ass ssa", read_subtitles},
    {"commit", "gitcommit git-commit scminput commit_editmsg merge_msg tag_editmsg squash_msg",
     read_commit_message},
    {"generated", "aux toc lof lot bbl blg bcf fls fdb_latexmk nav snm synctex pem crt",
     [](std::string_view, Prose&) {}},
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

// Names that say what a file is without an extension, or in spite of it.
constexpr std::string_view kWellKnownFiles =
    "makefile gnumakefile kbuild kconfig dockerfile containerfile jenkinsfile justfile gemfile "
    "rakefile vagrantfile pkgbuild"
    " sconstruct sconscript cmakelists.txt meson.build meson_options.txt commit_editmsg merge_msg "
    "tag_editmsg squash_msg";

// Nobody writes these, so nobody can mend them.
constexpr std::string_view kGeneratedEndings[] = {
    ".lock", "-lock.json", "-lock.yaml", "go.sum", ".min.js", ".min.css", ".js.map", ".css.map"};

const Format* format_by_file_name(std::string_view name) {
  if (is_listed(name, kWellKnownFiles)) return find_format(name);
  if (name.starts_with("~$")) return find_format("generated");  // Word's lock on an open file.
  if (name.ends_with("defconfig")) return find_format("ini");
  if (std::ranges::any_of(kGeneratedEndings,
                          [&](std::string_view ending) { return name.ends_with(ending); }))
    return find_format("generated");
  const size_t dot = name.rfind('.');
  if (dot == kNowhere) return nullptr;
  const std::string_view stem = name.substr(0, dot);
  const std::string_view extension = name.substr(dot + 1);
  if (extension == "txt")
    return find_format(stem.ends_with(".rst") ? "rst" : (stem.ends_with(".md") ? "md" : "txt"));
  if (is_listed(extension, "in tmpl template dist example sample orig") &&
      stem.find('.', 1) != kNowhere) {
    if (const Format* inner = find_format(stem.substr(stem.rfind('.') + 1))) return inner;
  }
  if (const Format* format = find_format(extension)) return format;
  const std::string_view first = name.substr(0, name.find('.'));
  return is_listed(first, kWellKnownFiles) ? find_format(first) : nullptr;
}

// "#!/usr/bin/env python3.11" names python.
const Format* format_by_interpreter(std::string_view line) {
  const Format* format = nullptr;
  for_each_listed(line.substr(2), [&](std::string_view word) {
    word = word.substr(word.rfind('/') + 1);
    if (format == nullptr && word != "env")
      format = find_format(word.substr(0, skip_while(word, 0, is_ascii_letter)));
  });
  return format != nullptr && format->syntax != nullptr ? format : find_format("make");
}

const Format* format_by_content(std::string_view start) {
  start = without_byte_order_mark(start);
  if (start.starts_with("#!"))
    return format_by_interpreter(LineCursor(slice(start, 0, kInlineReach)).line());
  start = trim_start(start);
  if (start.starts_with("%PDF-")) return find_format("pdf");
  if (start.starts_with("<?xml")) return find_format("xml");
  if (start.starts_with("<?php")) return find_format("php");
  if (starts_with_folded(start, "<!doctype html") || starts_with_folded(start, "<html"))
    return find_format("html");
  if (start.starts_with("\\documentclass")) return find_format("tex");
  if (start.starts_with(".\\\"") || start.starts_with("'\\\"") || start.starts_with(".TH ") ||
      start.starts_with(".Dd "))
    return find_format("roff");
  if (start.starts_with("/*") || start.starts_with("// ") || start.starts_with("#include"))
    return find_format("c");
  return start.starts_with("# SPDX-") ? find_format("make") : nullptr;
}

}  // namespace

const Format* find_format(std::string_view name) {
  if (name.starts_with('.')) name.remove_prefix(1);
  return FormatTable::instance().find(to_ascii_lower(name));
}

const Format& detect_format(const std::filesystem::path& path, std::string_view start) {
  const std::string_view whole = path.native();
  const Format* format = format_by_file_name(to_ascii_lower(whole.substr(whole.rfind('/') + 1)));
  // Qt's translations share their extension with TypeScript.
  if (format == nullptr || (format->syntax != nullptr && start.starts_with("<?xml")))
    format = format_by_content(start);
  return format != nullptr ? *format : FormatTable::instance().formats().front();
}

std::string_view format_name(const Format& format) { return format.name; }

std::vector<std::string_view> format_names() {
  std::vector<std::string_view> names;
  for (const Format& format : FormatTable::instance().formats()) names.push_back(format.name);
  return names;
}

bool is_packaged(const Format& format) { return format.unpack != nullptr; }

Prose extract_prose(const Format& format, std::string_view source) {
  if (format.unpack != nullptr) return format.unpack(source);
  Prose prose(source);
  if (format.syntax != nullptr) {
    read_source_code(source, *format.syntax, prose);
  } else if (format.read != nullptr) {
    format.read(source, prose);
  } else {
    prose.add_whole_source();
  }
  return prose;
}

size_t next_restart_point(const Format& format, std::string_view source, size_t from) {
  return format.next_restart != nullptr ? format.next_restart(source, from) : source.size();
}

}  // namespace emend
