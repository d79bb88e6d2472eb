// The settings of codespell, whose keys are its long options.

#include "cli/import/importer.h"
#include "dictionary/list_fields.h"
#include "support/strings.h"

namespace emend::cli::importing {
namespace {

// A list is one string with commas or line ends, or in TOML a list of such strings.
std::vector<std::string> codespell_items(const Json& value) {
  std::vector<std::string> items;
  for (const std::string& text : strings_in(value)) {
    for (const std::string_view line : split(text, '\n')) {
      // People also quote a whole list, as they would in TOML.
      for (const std::string_view item : split_fields(content_of_line(line), ",")) {
        for (const std::string_view part : split_fields(item, ",")) items.emplace_back(part);
      }
    }
  }
  return items;
}

// codespell matches a name or a whole path as fnmatch does, in which a star also crosses folders.
std::string gitignore_glob(std::string_view glob) {
  if (!contains(glob, '/')) return std::string(glob);
  const bool is_anchored = glob.starts_with("./");
  std::vector<std::string> names;
  for (const std::string_view name : split(glob.substr(is_anchored ? 2 : 0), '/')) {
    const bool has_star = name.starts_with('*');
    if (has_star) names.emplace_back("**");
    if (name.find_first_not_of('*') != std::string_view::npos) names.emplace_back(name);
  }
  return (is_anchored ? "/" : "") + join(names, "/");
}

}  // namespace

void import_codespell(const Json& table, const Importer& importer) {
  ImportedSettings& settings = importer.settings();
  ImportedRules& rules = settings.rules;
  settings.only_typos = true;
  for (const auto& [key, value] : table.items()) {
    if (key == "skip") {
      for (const std::string& glob : codespell_items(value)) {
        settings.ignored_paths.push_back(gitignore_glob(glob));
      }
    } else if (key == "ignore-words-list") {
      for (const std::string& word : codespell_items(value)) importer.add_word(rules, word);
    } else if (key == "ignore-words") {
      for (const std::string& name : codespell_items(value)) importer.add_word_list(rules, name);
    } else if (key == "ignore-regex" || key == "ignore-multiline-regex") {
      for (const std::string& pattern : strings_in(value)) {
        importer.add_pattern(rules, pattern, key == "ignore-multiline-regex");
      }
    } else if (key == "check-hidden") {
      settings.hidden |= value != false;
    } else if (key == "check-filenames") {
      settings.file_names |= value != false;
    } else {
      importer.leave_key(key,
                         "count quiet-level summary context before-context after-context builtin "
                         "enable-colors disable-colors interactive write-changes uri-regex "
                         "uri-ignore-words-list hard-encoding-detection");
    }
  }
}

}  // namespace emend::cli::importing
