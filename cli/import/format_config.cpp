#include <set>

#include "cli/import/importer.h"
#include "project/config/config_file.h"
#include "support/strings.h"

namespace emend::cli {
namespace {

constexpr std::string_view kLanguagesAdvice = R"(
# Without this key, each text is checked in the language that it is written in.
# languages = ["en_US"]

)";

constexpr std::string_view kWordsAdvice = R"(
# Accepted words are in emend-words.txt. More can stand here; "!word" forbids one.
# words = []
)";

constexpr std::string_view kIgnoreAdvice = R"(
# Paths to skip, as in .gitignore, and regular expressions for text to skip.
# ignore-paths = ["vendor/"]
# ignore-patterns = ['TICKET-\w+']
)";

constexpr std::string_view kOverrideAdvice = R"(
# Other settings for some of the files.
# [[override]]
# paths = ["docs/de/"]
# languages = ["de_DE"]
)";

// Single quotes keep a regular expression readable. Otherwise a JSON string is a TOML string too.
std::string toml_string(const std::string& text) {
  const bool is_literal = contains(text, '\\') && std::ranges::none_of(text, [](uint8_t byte) {
                            return byte < ' ' || byte == '\'' || byte == 0x7F;
                          });
  if (is_literal) return "'" + text + "'";
  return importing::Json(text).dump(-1, ' ', contains(text, '\x7F'),
                                    importing::Json::error_handler_t::replace);
}

// Empty if there are no items.
std::string toml_list(const std::string& key, const std::vector<std::string>& items) {
  constexpr size_t kLineWidth = 90;
  if (items.empty()) return {};
  const std::string line = key + " = [" + join(items, ", ") + "]\n";
  return line.size() <= kLineWidth ? line : key + " = [\n  " + join(items, ",\n  ") + ",\n]\n";
}

std::string toml_strings(const std::string& key, const std::vector<std::string>& texts) {
  std::vector<std::string> items;
  std::set<std::string> seen{""};
  for (const std::string& text : texts) {
    if (seen.insert(text).second) items.push_back(toml_string(text));
  }
  return toml_list(key, items);
}

std::string format_ignored_text(const ImportedRules& rules) {
  std::vector<std::string> regions;
  for (const auto& [begin, end] : rules.regions) {
    regions.push_back("[" + toml_string(begin) + ", " + toml_string(end) + "]");
  }
  return toml_strings("ignore-patterns", rules.patterns) + toml_list("ignore-regions", regions);
}

std::string format_forbidden(const std::string& table, const ImportedRules& rules) {
  std::string text = rules.forbidden.empty() ? "" : "\n[" + table + "]\n";
  for (const auto& [wrong, better] : rules.forbidden) {
    text +=
        better.empty() ? toml_string(wrong) + " = []\n" : toml_strings(toml_string(wrong), better);
  }
  return text;
}

}  // namespace

std::string format_config(const ImportedSettings& settings) {
  const ImportedRules& rules = settings.rules;
  std::string text = "version = " + std::to_string(kConfigVersion) + "\n" +
                     (rules.languages.empty() ? std::string(kLanguagesAdvice)
                                              : toml_strings("languages", rules.languages)) +
                     toml_strings("word-lists", rules.word_lists);
  if (settings.only_typos) text += "only = \"typos\"\n";
  if (settings.hidden) text += "hidden = true\n";
  if (settings.file_names) text += "file-names = true\n";
  const std::string ignored =
      toml_strings("ignore-paths", settings.ignored_paths) + format_ignored_text(rules);
  if (text.ends_with("\n\n")) text.pop_back();
  text.append(kWordsAdvice).append(ignored.empty() ? std::string(kIgnoreAdvice) : "\n" + ignored);
  text += format_forbidden("glossary.forbidden", rules);
  for (const ImportedRules& special : settings.overrides) {
    const std::string keys =
        toml_strings("languages", special.languages) + toml_strings("words", special.words) +
        toml_strings("word-lists", special.word_lists) + format_ignored_text(special) +
        format_forbidden("override.glossary.forbidden", special);
    if (!keys.empty()) text += "\n[[override]]\n" + toml_strings("paths", special.paths) + keys;
  }
  return settings.overrides.empty() ? text.append(kOverrideAdvice) : text;
}

}  // namespace emend::cli
