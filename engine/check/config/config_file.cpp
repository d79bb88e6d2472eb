#include "check/config/config_file.h"

// Compiled in, so that no run pays for loading a library.
#define TOML_HEADER_ONLY 1
#define TOML_ENABLE_FORMATTERS 0
#define TOML_MAX_NESTED_VALUES 8
#include <toml++/toml.h>

#include <algorithm>
#include <functional>

#include "catalog/language_tag.h"
#include "distance/distance.h"
#include "support/error.h"
#include "support/file.h"
#include "support/format_version.h"
#include "support/lines.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/encoding.h"

namespace emend {
namespace {

// A key that a table may have, and what to do with its value.
struct ConfigKey {
  std::string_view name;
  std::function<void(const toml::node&)> read;
};

using ConfigKeys = std::vector<ConfigKey>;

std::string advice_for_unknown_key(std::string_view wrong, const ConfigKeys& keys) {
  constexpr Cost kMaxSlips = 2;
  std::vector<std::string_view> names;
  for (const ConfigKey& key : keys) {
    if (edit_distance(to_utf32(to_ascii_lower(wrong)), to_utf32(key.name), Metric::kOsa,
                      kMaxSlips)) {
      return "did you mean '" + std::string(key.name) + "'?";
    }
    names.push_back(key.name);
  }
  return "the keys here are " + join(names, ", ");
}

class ConfigReader {
 public:
  explicit ConfigReader(const std::filesystem::path& path) : path_(path) {}

  ConfigFile read(std::string_view text) {
    const toml::table root = parse(text);
    // First, because a newer file may have keys that are unknown here.
    if (const toml::node* version = root.get("version")) check_version(*version);
    ConfigFile file;
    ConfigKeys keys = rule_keys(file.rules);
    keys.insert(keys.end(),
                {{"ignore-paths", [&](auto& node) { file.ignored_paths = globs(node); }},
                 {"inherit", [&](auto& node) { file.inherits = boolean(node); }},
                 {"override", [&](auto& node) { read_overrides(node, file.overrides); }},
                 {"version", [](auto&) {}}});
    read_table(root, keys);
    return file;
  }

 private:
  std::string origin(const toml::source_region& place) const {
    return path_.string() + ":" + std::to_string(place.begin.line);
  }

  [[noreturn]] void fail(const toml::source_region& place, const std::string& cause,
                         ErrorCode code = ErrorCode::kBadInput) const {
    throw Error(code, origin(place) + ": " + cause);
  }

  [[noreturn]] void fail_expecting(const toml::node& node, std::string_view expected) const {
    fail(node.source(), "'" + std::string(key_) + "' takes " + std::string(expected));
  }

  // Adds the line to what `work` throws.
  void at_line_of(const toml::node& node, const std::function<void()>& work) const {
    try {
      work();
    } catch (const Error& error) {
      fail(node.source(), error.what());
    }
  }

  // toml++ gives the wrong line for a bad byte, and recurses once for each part of a dotted key.
  void check_lines(std::string_view text) const {
    for (toml::source_index number = 1; !text.empty(); ++number) {
      const std::string_view line = take_line_up_to_feed(text);
      if (!is_valid_utf8(line)) {
        fail({{number, 1}}, "the line is not valid UTF-8, as the rest of the file is");
      }
      if (std::ranges::count(line, '.') > kMaxDotsInConfigLine) {
        fail({{number, 1}},
             "more than the limit of " + std::to_string(kMaxDotsInConfigLine) +
                 " dots in a line; split it",
             ErrorCode::kLimitExceeded);
      }
    }
  }

  toml::table parse(std::string_view text) const {
    check_lines(text);
    try {
      return toml::parse(text);
    } catch (const toml::parse_error& error) {
      fail(error.source(), "not valid TOML: " + std::string(error.description()));
    }
  }

  void check_version(const toml::node& node) const {
    const int64_t version = node.value_exact<int64_t>().value_or(0);
    if (version < 1) fail(node.source(), "'version' takes a whole number, such as 1");
    try {
      require_readable_version({}, version, kConfigVersion);
    } catch (const Error& error) {
      fail(node.source(), error.what(), error.code());
    }
  }

  void read_table(const toml::table& table, const ConfigKeys& keys) {
    for (const auto& [name, value] : table) {
      const auto key = std::ranges::find(keys, name.str(), &ConfigKey::name);
      if (key == keys.end()) {
        fail(name.source(), "unknown key '" + std::string(name.str()) + "'; " +
                                advice_for_unknown_key(name.str(), keys));
      }
      key_ = key->name;
      key->read(value);
    }
  }

  ConfigKeys rule_keys(ConfigRules& rules) {
    return {
        {"languages", [&](auto& node) { rules.languages = dictionaries(node); }},
        {"words", [&](auto& node) { rules.words = values(node); }},
        {"word-lists", [&](auto& node) { rules.word_lists = files(node); }},
        {"glossary", [&](auto& node) { read_glossary(node, rules); }},
        {"ignore-patterns", [&](auto& node) { read_patterns(node, rules.ignored_text); }},
        {"ignore-regions", [&](auto& node) { read_regions(node, rules.ignored_text); }},
        {"type", [&](auto& node) { rules.format = format(node); }},
        {"encoding", [&](auto& node) { rules.encoding = encoding(node); }},
    };
  }

  void read_glossary(const toml::node& node, ConfigRules& rules) {
    if (!node.is_table()) fail_expecting(node, "a table, headed [glossary]");
    read_table(*node.as_table(),
               {{"terms", [&](auto& value) { read_terms(value, rules.glossary); }},
                {"forbidden", [&](auto& value) { read_forbidden(value, rules.glossary); }},
                {"files", [&](auto& value) { rules.glossary_files = files(value); }}});
  }

  void read_terms(const toml::node& node, std::vector<GlossaryRule>& rules) const {
    for (const ConfigValue& term : values(node)) rules.push_back({term.text, {}, term.origin});
  }

  void read_forbidden(const toml::node& node, std::vector<GlossaryRule>& rules) const {
    if (!node.is_table()) fail_expecting(node, "a table of \"phrase\" = \"replacement\"");
    for (const auto& [phrase, value] : *node.as_table()) {
      std::vector<std::string> replacements;
      for (const ConfigValue& replacement : values(value)) replacements.push_back(replacement.text);
      rules.push_back({std::string(phrase.str()), replacements, origin(phrase.source())});
    }
  }

  void read_overrides(const toml::node& node, std::vector<ConfigOverride>& overrides) {
    if (!node.is_array_of_tables()) fail_expecting(node, "tables, each headed [[override]]");
    for (const toml::node& table : *node.as_array()) {
      ConfigOverride& added = overrides.emplace_back();
      ConfigKeys keys = rule_keys(added.rules);
      keys.push_back({"paths", [&](auto& value) { added.paths = globs(value); }});
      read_table(*table.as_table(), keys);
      if (added.paths.empty()) fail(table.source(), "an [[override]] needs 'paths'");
    }
  }

  bool boolean(const toml::node& node) const {
    if (!node.is_boolean()) fail_expecting(node, "true or false");
    return node.as_boolean()->get();
  }

  const std::string& string(const toml::node& node) const {
    if (!node.is_string() || node.as_string()->get().empty()) {
      fail_expecting(node, "text in quotes, not empty");
    }
    return node.as_string()->get();
  }

  // One value may stand for a list of one.
  static std::vector<const toml::node*> items(const toml::node& node) {
    if (!node.is_array()) return {&node};
    std::vector<const toml::node*> found;
    for (const toml::node& item : *node.as_array()) found.push_back(&item);
    return found;
  }

  std::vector<ConfigValue> values(const toml::node& node) const {
    std::vector<ConfigValue> found;
    for (const toml::node* item : items(node)) {
      found.push_back({string(*item), origin(item->source())});
    }
    return found;
  }

  std::string resolve(const std::string& name) const {
    return (path_.parent_path() / name).lexically_normal();
  }

  std::vector<ConfigValue> files(const toml::node& node) const {
    std::vector<ConfigValue> found = values(node);
    for (ConfigValue& value : found) value.text = resolve(value.text);
    return found;
  }

  std::vector<ConfigValue> dictionaries(const toml::node& node) const {
    std::vector<ConfigValue> found;
    for (const ConfigValue& value : values(node)) {
      for (const std::string_view part : split(value.text, ',')) {
        const std::string name(trim(part));
        found.push_back({is_language_tag(name) ? name : resolve(name), value.origin});
      }
    }
    return found;
  }

  IgnoreRules globs(const toml::node& node) const {
    IgnoreRules rules;
    for (const toml::node* item : items(node)) add_path_glob(rules, string(*item));
    return rules;
  }

  void read_patterns(const toml::node& node, IgnoredText& ignored) const {
    for (const toml::node* item : items(node)) {
      const std::string& pattern = string(*item);
      at_line_of(*item, [&] { ignored.patterns.emplace_back(pattern); });
    }
  }

  void read_regions(const toml::node& node, IgnoredText& ignored) const {
    for (const toml::node* item : items(node)) {
      const std::vector<ConfigValue> ends = values(*item);
      if (ends.size() != 2) fail_expecting(*item, "pairs of patterns: [['BEGIN', 'END']]");
      at_line_of(*item, [&] {
        ignored.regions.push_back({LinePattern(ends[0].text), LinePattern(ends[1].text)});
      });
    }
  }

  const Format* format(const toml::node& node) const {
    const std::string& name = string(node);
    const Format* found = nullptr;
    at_line_of(node, [&] { found = &require_format(name); });
    return found;
  }

  std::string encoding(const toml::node& node) const {
    const std::string& name = string(node);
    at_line_of(node, [&] { detect_encoding({}, {.name = name}); });
    return name;
  }

  const std::filesystem::path& path_;
  std::string_view key_;  // The one being read.
};

}  // namespace

void add_path_glob(IgnoreRules& rules, std::string_view glob) {
  rules.add(glob.substr(glob.starts_with("./") ? 1 : 0));
}

const Format& require_format(std::string_view name) {
  const Format* format = find_format(name);
  if (format == nullptr) {
    throw Error(ErrorCode::kInvalidArgument, "unknown type '" + std::string(name) +
                                                 "'; the types are " + join(format_names(), ", "));
  }
  return *format;
}

ConfigFile read_config_file(const std::filesystem::path& path) {
  const std::string bytes = read_file(path, kConfigLimit);
  return ConfigReader(path).read(DecodedText(bytes, detect_encoding(bytes)).text());
}

}  // namespace emend
