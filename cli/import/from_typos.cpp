// The settings of typos: https://github.com/crate-ci/typos/blob/master/docs/reference.md

#include "cli/import/importer.h"
#include "support/strings.h"

namespace emend::cli::importing {
namespace {

// A word that corrects to itself is accepted, and one that corrects to nothing is forbidden.
void add_corrections(const Json& table, bool are_identifiers, ImportedRules& rules,
                     const Importer& importer) {
  if (!table.is_object()) return;
  std::vector<std::string> identifiers;
  for (const auto& [wrong, value] : table.items()) {
    const std::string right = join(strings_in(value), "");
    if (right.empty()) {
      importer.add_word(rules, "!" + wrong);
    } else if (to_ascii_lower(right) != to_ascii_lower(wrong)) {
      rules.forbidden[wrong] = {right};
    } else if (are_identifiers) {
      const bool is_plain = wrong.find_first_of("\\^$.|?*+()[]{}") == std::string::npos;
      identifiers.push_back(is_plain ? wrong : "\\Q" + wrong + "\\E");
    } else {
      importer.add_word_in_any_case(rules, wrong);
    }
  }
  if (!identifiers.empty()) importer.add_pattern(rules, "\\b(?:" + join(identifiers, "|") + ")\\b");
}

// typos matches such a pattern within one word, and passes over the whole word.
std::string pattern_for_whole_word(std::string pattern) {
  const bool ignores_case = pattern.starts_with("(?i)");
  if (ignores_case) pattern.erase(0, 4);
  const bool has_start = pattern.starts_with('^');
  const bool has_end = pattern.ends_with('$');
  pattern = pattern.substr(has_start, pattern.size() - has_start - has_end);
  for (size_t at = 0; (at = pattern.find('.', at)) != std::string::npos; ++at) {
    const bool is_wild = (at == 0 || pattern[at - 1] != '\\') && contains("*+", pattern[at + 1]);
    if (is_wild) pattern.replace(at, 1, "\\w");
  }
  return std::string(ignores_case ? "(?i)" : "") + (has_start ? "\\b" : "\\w*") + "(?:" + pattern +
         ")" + (has_end ? "\\b" : "\\w*");
}

void import_typos_engine(const Json& table, ImportedRules& rules, const Importer& importer) {
  for (const auto& [key, value] : table.items()) {
    if (key == "extend-words" || key == "extend-identifiers") {
      add_corrections(value, key == "extend-identifiers", rules, importer);
    } else if (key == "extend-ignore-re") {
      for (const std::string& pattern : strings_in(value)) importer.add_pattern(rules, pattern);
    } else if (key == "extend-ignore-words-re" || key == "extend-ignore-identifiers-re") {
      for (const std::string& pattern : strings_in(value)) {
        importer.add_pattern(rules, pattern_for_whole_word(pattern));
      }
    } else if (key == "locale") {
      for (const std::string& tag : strings_in(value)) importer.add_language(rules, tag);
    } else if (key == "check-filename") {
      importer.settings().file_names |= value == true;
    } else {
      importer.leave_key(
          key, "binary unicode ignore-hex identifier-leading-digits extend-glob check-file");
    }
  }
}

// typos knows its types by ripgrep's names, most of which are the extension.
std::vector<std::string> globs_of_type(const std::string& name, const Json& table) {
  const std::map<std::string, std::vector<std::string>> others{
      {"rust", {"*.rs"}},
      {"ruby", {"*.rb"}},
      {"markdown", {"*.md"}},
      {"csharp", {"*.cs"}},
      {"kotlin", {"*.kt"}},
      {"c", {"*.c", "*.h"}},
      {"ts", {"*.ts", "*.tsx"}},
      {"yaml", {"*.yaml", "*.yml"}},
      {"cpp", {"*.cpp", "*.cc", "*.cxx", "*.hpp", "*.hh", "*.h"}}};
  std::vector<std::string> globs = strings_in(table.value("extend-glob", Json()));
  const auto known = others.find(name);
  if (known == others.end()) return globs.empty() ? std::vector{"*." + name} : globs;
  globs.insert(globs.end(), known->second.begin(), known->second.end());
  return globs;
}

void import_typos_type(const std::string& name, const Json& table, const Importer& importer) {
  if (!table.is_object()) return;
  ImportedSettings& settings = importer.settings();
  ImportedRules rules{.paths = globs_of_type(name, table)};
  if (table.value("check-file", Json()) == false) {
    std::ranges::copy(rules.paths, std::back_inserter(settings.ignored_paths));
    return;
  }
  import_typos_engine(table, rules, importer);
  settings.overrides.push_back(std::move(rules));
}

}  // namespace

void import_typos(const Json& table, const Importer& importer) {
  ImportedSettings& settings = importer.settings();
  settings.only_typos = true;
  for (const auto& [section, keys] : table.items()) {
    if (section == "default" && keys.is_object()) {
      import_typos_engine(keys, settings.rules, importer);
    } else if (section == "type") {
      for (const auto& [name, type] : keys.items()) import_typos_type(name, type, importer);
    } else if (section != "files") {
      importer.leave_key(section, "");
    }
  }
  const Json files = table.value("files", Json::object());
  for (const auto& [key, value] : files.items()) {
    if (key == "extend-exclude") {
      std::ranges::copy(strings_in(value), std::back_inserter(settings.ignored_paths));
    } else if (key == "ignore-hidden") {
      settings.hidden |= value == false;
    } else if (value != true) {
      importer.leave_key(key, "");
    }
  }
}

}  // namespace emend::cli::importing
