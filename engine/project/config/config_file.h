#pragma once

// What one emend.toml says. Nothing in it names a program to run or a file to write.

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "check/ignored_text.h"
#include "check/rules/glossary/rules.h"
#include "check/rules/table.h"
#include "document/format.h"
#include "project/config/run_defaults.h"
#include "project/walk/ignore_rules.h"
#include "support/size_limit.h"

namespace emend {

inline constexpr int kConfigVersion = 1;
inline constexpr SizeLimit kConfigLimit{4 << 20, "a configuration",
                                        "move its words to a word list"};
inline constexpr int kMaxDotsInConfigLine = 500;

// A value that can only be found wrong later, when the file that it names is opened.
struct ConfigValue {
  std::string text;
  std::string origin;  // "PATH:LINE".
};

// The keys that both the top level and an [[override]] take. Paths are absolute.
struct ConfigRules {
  std::vector<ConfigValue> languages;
  std::optional<bool> detects_languages;
  std::vector<ConfigValue> words;
  std::vector<ConfigValue> word_lists;
  std::vector<GlossaryRule> glossary;
  std::vector<ConfigValue> glossary_files;
  IgnoredText ignored_text;
  RuleSet rules_on;  // As [rules] switches them.
  RuleSet rules_off;
  const Format* format = nullptr;
  std::string encoding;
  RunDefaults run;
};

struct ConfigOverride {
  IgnoreRules paths;
  ConfigRules rules;
};

struct ConfigFile {
  bool inherits = false;
  IgnoreRules ignored_paths;
  ConfigRules rules;
  std::vector<ConfigOverride> overrides;
};

// As a line of .gitignore, except that "./build" means "/build" and not nothing.
void add_path_glob(IgnoreRules& rules, std::string_view glob);

// As find_format(), but throws an Error that lists the names.
const Format& require_format(std::string_view name);

// `path` must be absolute. Throws "PATH:LINE: cause".
ConfigFile read_config_file(const std::filesystem::path& path);
// Takes `text` for what that file holds.
ConfigFile parse_config_file(const std::filesystem::path& path, std::string_view text);

// Any TOML text as JSON, for reading other programs' settings. Numbers and dates become null.
std::string toml_as_json(const std::filesystem::path& path, std::string_view text);

}  // namespace emend
