#include "cli/import/importer.h"

#include <algorithm>

#include "catalog/catalog.h"
#include "catalog/language_tag.h"
#include "check/ignored_text.h"
#include "dictionary/word_set.h"
#include "document/bytes.h"
#include "support/error.h"
#include "support/strings.h"
#include "unicode/casing.h"

namespace emend::cli {
namespace importing {
namespace {

bool is_valid_pattern(const std::string& pattern) {
  try {
    const LinePattern compiled(pattern);
    return !pattern.empty();
  } catch (const Error&) {
    return false;
  }
}

// Emend's patterns see one line, so the flags about line ends mean nothing. Returns whether the
// dot was to match those.
bool drop_line_flags(std::string& pattern) {
  const size_t end = pattern.find_first_not_of("imsxRU", 2);
  if (!pattern.starts_with("(?") || end == std::string::npos || pattern[end] != ')') return false;
  std::string flags = pattern.substr(2, end - 2);
  const bool spans_lines = contains(flags, 's');
  std::erase_if(flags, [](char flag) { return contains("msR", flag); });
  pattern.replace(0, end + 1, flags.empty() ? "" : "(?" + flags + ")");
  return spans_lines;
}

}  // namespace

std::string Importer::locate(const std::string& name) const {
  return (std::filesystem::path(file_).parent_path() / name).lexically_normal().generic_string();
}

void Importer::leave_behind(const std::string& what) const {
  settings_.left_behind.push_back(file_ + ": " + what);
}

void Importer::leave_key(const std::string& key, std::string_view harmless) const {
  if (!document::is_listed(key, harmless)) leave_behind("'" + key + "' has no counterpart");
}

void Importer::add_word(ImportedRules& rules, const std::string& word) const {
  if (trim(word).empty()) return;
  try {
    require_storable_word(word);
    rules.words.push_back(word);
  } catch (const Error& error) {
    leave_behind("'" + word + "': " + error.what());
  }
}

void Importer::add_word_in_any_case(ImportedRules& rules, const std::string& word) const {
  const Casing casing("");
  // The lower case also accepts a first capital and all capitals, but not "GitHub".
  const CaseShape shape = casing.shape(word);
  const std::string lower = casing.lower(word);
  if (lower != word && shape != CaseShape::kTitle && shape != CaseShape::kUpper) {
    add_word(rules, word);
  }
  add_word(rules, lower);
}

void Importer::add_word_list(ImportedRules& rules, const std::string& name) const {
  const std::string path = locate(name);
  std::error_code failure;
  if (!is_regular_file(project_ / path, failure)) {
    leave_behind("the word list '" + name + "' is missing");
  } else if (path.ends_with(".gz") || path.ends_with(".trie")) {
    leave_behind("the word list '" + name + "' is not plain text");
  } else {
    rules.word_lists.push_back(path);
  }
}

void Importer::add_language(ImportedRules& rules, std::string_view tag) const {
  const std::string name =
      tag == "en" ? std::string(kDefaultLanguage) : canonical_language_tag(tag);
  try {
    if (!is_language_tag(tag)) throw Error(ErrorCode::kNotFound, name);
    find_dictionary(name);
    if (std::ranges::count(rules.languages, name) == 0) rules.languages.push_back(name);
  } catch (const Error&) {
    leave_behind("the language '" + std::string(tag) + "' has no dictionary here");
  }
}

void Importer::add_pattern(ImportedRules& rules, std::string pattern, bool dot_spans_lines) const {
  const std::string written = pattern;
  dot_spans_lines |= drop_line_flags(pattern);
  for (const std::string_view gap : {"[\\s\\S]*?", "[\\s\\S]+?", "[\\s\\S]*", "[^]*?", "(.|\\n)*?",
                                     "(?:.|\\n)*?", ".*?", ".+?", ".*"}) {
    const size_t at = pattern.find(gap);
    if (at == std::string::npos || (gap.starts_with('.') && !dot_spans_lines)) continue;
    const std::string begin = pattern.substr(0, at);
    std::string end = pattern.substr(at + gap.size());
    if (end.starts_with("\\n")) end.replace(0, 2, "^");
    if (pattern.starts_with("(?i)") && !end.empty()) end.insert(0, "(?i)");
    if (!is_valid_pattern(begin) || !is_valid_pattern(end) || contains(begin + end, "\\n")) break;
    rules.regions.emplace_back(begin, end);
    return;
  }
  const size_t line_end = pattern.find("\\n");
  if (line_end != std::string::npos && pattern.rfind("[^", line_end) == std::string::npos) {
    leave_behind("the pattern '" + written + "' spans lines; see ignore-regions");
  } else if (!is_valid_pattern(pattern)) {
    leave_behind("the pattern '" + written + "' is not in RE2's syntax, which cannot look around");
  } else {
    rules.patterns.push_back(pattern);
  }
}

}  // namespace importing

namespace {

struct SettingsSource {
  const char* files;  // With spaces between them.
  const char* table;  // A JSON pointer. Empty where the whole file is the checker's.
  void (*import)(const importing::Json&, const importing::Importer&);
};

constexpr SettingsSource kSettingsSources[] = {
    {"typos.toml _typos.toml .typos.toml", "", importing::import_typos},
    {"pyproject.toml", "/tool/typos", importing::import_typos},
    {"Cargo.toml", "/workspace/metadata/typos", importing::import_typos},
    {"Cargo.toml", "/package/metadata/typos", importing::import_typos},
    {".codespellrc setup.cfg", "/codespell", importing::import_codespell},
    {"pyproject.toml", "/tool/codespell", importing::import_codespell},
    {"cspell.json .cspell.json cSpell.json .cSpell.json cspell.jsonc .cspell.jsonc "
     "cspell.config.json .cspell.config.json cspell.config.jsonc cspell.config.toml "
     ".config/cspell.json .vscode/cspell.json .vscode/cSpell.json",
     "", importing::import_cspell},
    {"package.json", "/cspell", importing::import_cspell},
};

constexpr std::string_view kUnreadSettingsFiles =
    "cspell.yaml cspell.yml .cspell.yaml .cspell.yml cspell.config.yaml cspell.config.yml "
    "cspell.config.js cspell.config.cjs cspell.config.mjs cspell.config.ts";

void import_source(const SettingsSource& source, const importing::Importer& importer) {
  try {
    const importing::Json file =
        importing::read_settings_file(importer.project() / importer.file());
    const importing::Json::json_pointer table(source.table);
    if (!file.contains(table) || !file.at(table).is_object()) return;
    ImportedSettings& settings = importer.settings();
    if (std::ranges::count(settings.sources, importer.file()) == 0) {
      settings.sources.push_back(importer.file());
    }
    // A checker's own file holds misspellings by design.
    if (table.empty()) settings.ignored_paths.push_back("/" + importer.file());
    source.import(file.at(table), importer);
  } catch (const Error& error) {
    importer.leave_behind(std::string("it cannot be read: ") + error.what());
  }
}

}  // namespace

ImportedSettings import_settings(const std::filesystem::path& folder) {
  ImportedSettings settings;
  const auto for_each_present = [&](std::string_view names, const auto& visit) {
    for (const std::string_view name : split(names, ' ')) {
      std::error_code failure;
      if (is_regular_file(folder / name, failure)) {
        visit(importing::Importer(folder, std::string(name), settings));
      }
    }
  };
  for (const SettingsSource& source : kSettingsSources) {
    for_each_present(source.files, [&](const auto& importer) { import_source(source, importer); });
  }
  for_each_present(kUnreadSettingsFiles, [](const importing::Importer& importer) {
    importer.leave_behind("it is not read; save its settings as cspell.json");
  });
  std::vector<std::string>& notes = settings.left_behind;
  std::ranges::sort(notes);
  notes.erase(std::unique(notes.begin(), notes.end()), notes.end());
  return settings;
}

}  // namespace emend::cli
