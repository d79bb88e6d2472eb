#pragma once

// What a project has told other spell-checkers, in Emend's terms. docs/switching.md lists the keys.

#include <filesystem>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace emend::cli {

struct ImportedRules {
  std::vector<std::string> paths;  // Of an [[override]]. Empty for the whole project.
  std::vector<std::string> languages;
  std::vector<std::string> words;  // "!word" forbids one.
  std::vector<std::string> word_lists;
  std::vector<std::string> patterns;
  std::vector<std::pair<std::string, std::string>> regions;
  std::map<std::string, std::vector<std::string>> forbidden;
};

// Paths and globs are relative to the project's folder.
struct ImportedSettings {
  std::vector<std::string> sources;      // The files that had settings.
  std::vector<std::string> left_behind;  // Each is "FILE: what was not carried over, and why".
  ImportedRules rules;
  std::vector<ImportedRules> overrides;
  std::vector<std::string> ignored_paths;
  bool only_typos = false;
  bool hidden = false;
  bool file_names = false;
};

// Reads the settings of typos, codespell and cspell in `folder`. A file that cannot be read is
// among what is left behind.
ImportedSettings import_settings(const std::filesystem::path& folder);

// An emend.toml with those settings. The words of the whole project are left for its word list.
std::string format_config(const ImportedSettings& settings);

}  // namespace emend::cli
