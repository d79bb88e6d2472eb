// Choosing a file's format, by its name and else by how it starts.

#include "document/format.h"
#include "document/vocabulary.h"

namespace emend {
namespace {

using namespace document;

// Every caller has at least this much of a file, so all choose alike.
constexpr size_t kSampledCharacters = 2048;

// Names that say what a file is without an extension, or in spite of it.
constexpr std::string_view kWellKnownFiles =
    "makefile gnumakefile kbuild kconfig dockerfile containerfile jenkinsfile justfile gemfile "
    "rakefile vagrantfile pkgbuild"
    " sconstruct sconscript cmakelists.txt meson.build meson_options.txt commit_editmsg merge_msg "
    "tag_editmsg squash_msg";

// Nobody writes these, so nobody can mend them.
constexpr std::string_view kGeneratedEndings[] = {
    ".lock", "-lock.json", "-lock.yaml", "go.sum", ".min.js", ".min.css", ".js.map", ".css.map"};

// Python's lists of packages, such as requirements-dev.txt and requirements/docs.in.
bool lists_requirements(const std::filesystem::path& path, std::string_view name) {
  if (!name.ends_with(".txt") && !name.ends_with(".in") && !name.ends_with(".pip")) return false;
  return contains(name, "requirements") || name.starts_with("constraints") ||
         name == "requires.txt" ||
         (path.parent_path().filename() == "requirements" && !name.starts_with("cmakelists"));
}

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
  return format != nullptr && is_source_code(*format) ? format : find_format("make");
}

bool has_line(std::string_view text, std::string_view start) {
  for (size_t at = text.find(start); at != kNowhere; at = text.find(start, at + 1)) {
    if (at == 0 || is_line_end(text[at - 1])) return true;
  }
  return false;
}

const Format* format_by_content(std::string_view start) {
  if (start.starts_with("#!"))
    return format_by_interpreter(LineCursor(slice(start, 0, kInlineReach)).line());
  start = trim_start(start);
  if (start.starts_with("%PDF-")) return find_format("pdf");
  if (start.starts_with("<?xml")) return find_format("xml");
  if (start.starts_with("<?php")) return find_format("php");
  if (starts_with_folded(start, "<!doctype html") || starts_with_folded(start, "<html"))
    return find_format("html");
  if (start.starts_with("\\documentclass")) return find_format("tex");
  if (start.starts_with("\\input texinfo")) return find_format("texinfo");
  if (start.starts_with("=head1 ") || start.starts_with("=encoding ")) return find_format("pod");
  if (start.starts_with("diff -") || (has_line(start, "+++ ") && has_line(start, "@@ -")))
    return find_format("patch");
  if (is_listed(start.substr(0, start.find(' ')),
                "From From: Return-Path: Delivered-To: Received: MIME-Version: Date: To:") &&
      has_line(start, "Subject:")) {
    return find_format("mail");
  }
  if (start.starts_with(".\\\"") || start.starts_with("'\\\"") || start.starts_with(".TH ") ||
      start.starts_with(".Dd "))
    return find_format("roff");
  if (start.starts_with("/*") || start.starts_with("// ") || start.starts_with("#include"))
    return find_format("c");
  return start.starts_with("# SPDX-") ? find_format("make") : nullptr;
}

// The start of a file with its ASCII legible, also where it is UTF-16 or UTF-32.
std::string legible_start(std::string_view bytes) {
  std::string start;
  for (const char byte : slice(bytes, 0, 4 * kSampledCharacters)) {
    if (byte != '\0' && start.size() < kSampledCharacters) start.push_back(byte);
  }
  if (start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF")) return start.substr(2);
  return std::string(without_byte_order_mark(start));
}

// Whether a token is a word, with no more than the punctuation of a sentence around it.
bool is_plain_word(std::string_view token) {
  const size_t begin = std::min(token.find_first_not_of("(\"'*_"), token.size());
  const std::string_view word = slice(token, begin, token.find_last_not_of(".,;:!?)\"'*_") + 1);
  return std::ranges::all_of(
      word, [](char byte) { return is_word_byte(byte) || contains("'-./", byte); });
}

// Whether a line is a comment, a statement or a setting. A licence in a comment must not make the
// code under it pass for prose.
bool looks_like_code(std::string_view line) {
  const bool is_comment =
      contains("#;%!", line[0]) || line.starts_with("-- ") || line.starts_with("//");
  return is_comment ||
         (line[0] == '(' && is_ascii_lower(byte_at(line, 1)) && !contains(line, ". ")) ||
         (line.ends_with(';') && std::ranges::count(line, ' ') < 4) ||
         (is_ascii_lower(line[0]) && line.ends_with('"') && line.find('"') == line.find(' ') + 1);
}

// Code also shows in tokens such as `f(x)`, `a_b`, `=` and `{`.
bool reads_like_prose(std::string_view start) {
  size_t words = 0;
  size_t others = 0;
  for (LineCursor lines(start); !lines.done(); lines.next()) {
    std::string line(trim(lines.line()));
    const bool is_underline = line.size() > 2 && skip_repeats(line, 0, line[0]) == line.size();
    if (line.empty() || is_underline) continue;
    if (looks_like_code(line)) {
      ++others;
      continue;
    }
    std::ranges::replace(line, '\t', ' ');
    for_each_listed(line, [&](std::string_view token) {
      const bool is_address = contains(token, "://") || token.find('@', 1) != kNowhere;
      if (is_address || is_listed(token, "* - -- + > >> & |")) return;
      ++(is_plain_word(token) ? words : others);
    });
  }
  constexpr size_t kWordsForEachOther = 6;
  return others * kWordsForEachOther <= words;
}

}  // namespace

const Format& detect_format(const std::filesystem::path& path, std::string_view start) {
  const std::string name = to_ascii_lower(path.filename().string());
  if (lists_requirements(path, name)) return *find_format("requirements");
  if (const Format* named = format_by_file_name(name)) {
    // PGP's keys share their extension with AsciiDoc, and Qt's translations with TypeScript.
    if (name.ends_with(".asc") && contains(legible_start(start), "-----BEGIN PGP")) {
      return *find_format(contains(legible_start(start), "SIGNED MESSAGE") ? "text" : "generated");
    }
    return is_source_code(*named) && start.starts_with("<?xml") ? *find_format("xml") : *named;
  }
  const std::string legible = legible_start(start);
  if (const Format* shown = format_by_content(legible)) return *shown;
  return *find_format(name.empty() || name == "-" || reads_like_prose(legible) ? "text"
                                                                               : "unknown");
}

}  // namespace emend
