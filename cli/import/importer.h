#pragma once

// What the readers of the other checkers' files share. Each file becomes JSON first, whatever its
// syntax, so that one checker's keys are read in one place.

#include <nlohmann/json.hpp>
#include <string_view>

#include "cli/import/imported_settings.h"

namespace emend::cli::importing {

using Json = nlohmann::json;

// Reads TOML, JSON with comments, or INI, by the file's name. Throws if it is not valid.
Json read_settings_file(const std::filesystem::path& path);

// A string, or the strings of a list.
std::vector<std::string> strings_in(const Json& value);

// Adds one file's settings to those of the project.
class Importer {
 public:
  Importer(const std::filesystem::path& project, std::string file, ImportedSettings& settings)
      : project_(project), file_(std::move(file)), settings_(settings) {}

  ImportedSettings& settings() const { return settings_; }
  const std::filesystem::path& project() const { return project_; }
  // For a file that this one names.
  Importer for_file(const std::string& name) const { return {project_, locate(name), settings_}; }
  const std::string& file() const { return file_; }

  void leave_behind(const std::string& what) const;
  // Leaves a key behind, unless it is among `harmless`, which have spaces between them.
  void leave_key(const std::string& key, std::string_view harmless) const;

  void add_word(ImportedRules& rules, const std::string& word) const;
  // For checkers that disregard case.
  void add_word_in_any_case(ImportedRules& rules, const std::string& word) const;
  void add_word_list(ImportedRules& rules, const std::string& name) const;
  void add_language(ImportedRules& rules, std::string_view tag) const;
  // An expression like "BEGIN.*?END" that is meant to span lines becomes a region.
  void add_pattern(ImportedRules& rules, std::string pattern, bool dot_spans_lines = false) const;

 private:
  std::string locate(const std::string& name) const;

  const std::filesystem::path& project_;
  std::string file_;
  ImportedSettings& settings_;
};

void import_typos(const Json& table, const Importer& importer);
void import_codespell(const Json& table, const Importer& importer);
void import_cspell(const Json& table, const Importer& importer);

}  // namespace emend::cli::importing
