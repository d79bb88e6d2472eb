// The settings of cspell: https://cspell.org/docs/Configuration

#include <set>

#include "cli/import/importer.h"
#include "dictionary/list_fields.h"
#include "support/error.h"
#include "support/strings.h"

namespace emend::cli::importing {
namespace {

constexpr size_t kMaxGlobsFromBraces = 256;
constexpr size_t kMaxImportedFiles = 64;

// .gitignore has no "*.{png,svg}".
void expand_braces(const std::string& glob, std::vector<std::string>& globs) {
  std::vector<std::string> pending{glob};
  for (size_t steps = 0; !pending.empty() && steps < kMaxGlobsFromBraces; ++steps) {
    const std::string next = std::move(pending.back());
    pending.pop_back();
    const size_t close = next.find('}');
    const size_t open = close == std::string::npos ? close : next.rfind('{', close);
    if (open == std::string::npos) {
      globs.push_back(next);
      continue;
    }
    const std::string choices = next.substr(open + 1, close - open - 1) + ",";
    const std::vector<std::string_view> parts = split(choices, ',');
    for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
      pending.push_back(next.substr(0, open).append(*part) + next.substr(close + 1));
    }
  }
}

// The entry of a list such as "patterns" that has this name, or null.
Json definition_of(const Json& table, const char* list, const std::string& name) {
  for (const Json& entry : table.value(list, Json())) {
    if (entry.is_object() && entry.value("name", Json()) == name) return entry;
  }
  return {};
}

class CspellReader {
 public:
  CspellReader(const Json& file, const Importer& importer, std::set<std::string>& seen)
      : file_(file), importer_(importer), seen_(seen) {}

  void read(const Json& table, ImportedRules& rules) const {
    for (const auto& [key, value] : table.items()) {
      if (key == "words" || key == "ignoreWords" || key == "userWords") {
        for (const std::string& word : strings_in(value)) add_word(rules, word);
      } else if (key == "flagWords") {
        for (const std::string& entry : strings_in(value)) forbid(rules, entry);
      } else if (key == "ignorePaths") {
        add_globs(value, importer_.settings().ignored_paths);
      } else if (key == "ignoreRegExpList") {
        for (const std::string& pattern : strings_in(value)) add_pattern(rules, pattern);
      } else if (key == "dictionaries") {
        add_dictionaries(table, rules);
      } else if (key == "language") {
        const std::string tags = join(strings_in(value), ",");
        for (const auto tag : split_fields(tags, ",")) importer_.add_language(rules, tag);
      } else if (key == "overrides" && &table == &file_) {
        for (const Json& special : value) add_override(special);
      } else if (key == "import") {
        for (const std::string& name : strings_in(value)) import_file(name, rules);
      } else {
        importer_.leave_key(
            key,
            "$schema version name id description caseSensitive useGitignore cache "
            "patterns dictionaryDefinitions filename enabled enableGlobDot readonly "
            "reporters numSuggestions maxNumberOfProblems showStatus");
      }
    }
  }

 private:
  void add_word(ImportedRules& rules, const std::string& word) const {
    if (file_.value("caseSensitive", Json()) == true) return importer_.add_word(rules, word);
    importer_.add_word_in_any_case(rules, word);
  }

  // "word", "word: better, best" or "word->better".
  void forbid(ImportedRules& rules, std::string_view entry) const {
    ArrowSides sides = split_at_arrow(entry).value_or(ArrowSides{{}, entry});
    if (sides.left.empty()) sides.left = take_until(sides.right, ':');
    const std::string wrong(trim(sides.left));
    if (wrong.empty()) return;
    const std::vector<std::string_view> better = split_fields(sides.right, ",");
    rules.forbidden[wrong].assign(better.begin(), better.end());
  }

  void add_globs(const Json& value, std::vector<std::string>& globs) const {
    for (const std::string& glob : strings_in(value)) {
      if (contains(glob, '(') || contains(glob, "${")) {
        importer_.leave_behind("the glob '" + glob + "' is not in the syntax of .gitignore");
      } else {
        expand_braces(glob, globs);
      }
    }
  }

  // A pattern is "/source/flags", bare source, or the name of one in "patterns".
  void add_pattern(ImportedRules& rules, const std::string& entry) const {
    const Json named = definition_of(file_, "patterns", entry);
    const bool is_built_in = named.is_null() && !entry.empty() && is_ascii_upper(entry[0]) &&
                             std::ranges::all_of(entry, is_ascii_alphanumeric);
    if (is_built_in) return importer_.leave_behind("cspell's own pattern '" + entry + "'");
    for (const std::string& pattern :
         strings_in(named.is_null() ? Json(entry) : named.value("pattern", Json()))) {
      const size_t end = pattern.rfind('/');
      const bool has_slashes = pattern.starts_with('/') && end > 0;
      const std::string flags = has_slashes ? pattern.substr(end) : "i";
      importer_.add_pattern(rules,
                            (contains(flags, 'i') ? "(?i)" : "") +
                                (has_slashes ? pattern.substr(1, end - 1) : pattern),
                            contains(flags, 's'));
    }
  }

  void add_dictionaries(const Json& table, ImportedRules& rules) const {
    std::vector<std::string> others;
    for (const std::string& name : strings_in(table.at("dictionaries"))) {
      Json defined = definition_of(table, "dictionaryDefinitions", name);
      if (defined.is_null()) defined = definition_of(file_, "dictionaryDefinitions", name);
      if (defined.is_null()) {
        if (!name.starts_with('!')) others.push_back(name);
        continue;
      }
      for (const std::string& path : strings_in(defined["path"])) {
        importer_.add_word_list(rules, path);
      }
      for (const std::string& word : strings_in(defined["words"])) add_word(rules, word);
    }
    if (!others.empty()) importer_.leave_behind("cspell's dictionaries " + join(others, ", "));
  }

  void add_override(const Json& table) const {
    if (!table.is_object()) return;
    ImportedSettings& settings = importer_.settings();
    const Json globs = table.value("filename", Json());
    if (table.value("enabled", Json()) == false) return add_globs(globs, settings.ignored_paths);
    ImportedRules rules;
    add_globs(globs, rules.paths);
    if (rules.paths.empty()) return;
    read(table, rules);
    settings.overrides.push_back(std::move(rules));
  }

  void import_file(const std::string& name, ImportedRules& rules) const {
    const Importer other = importer_.for_file(name);
    const std::filesystem::path path = other.project() / other.file();
    std::error_code failure;
    if (!path.extension().string().starts_with(".json") || !is_regular_file(path, failure) ||
        seen_.size() == kMaxImportedFiles) {
      return importer_.leave_behind("the import of '" + name + "', which is no JSON file here");
    }
    if (!seen_.insert(other.file()).second) return;
    try {
      const Json imported = read_settings_file(path);
      if (imported.is_object()) CspellReader(imported, other, seen_).read(imported, rules);
    } catch (const Error& error) {
      other.leave_behind(std::string("it cannot be read: ") + error.what());
    }
  }

  const Json& file_;
  const Importer& importer_;
  std::set<std::string>& seen_;
};

}  // namespace

void import_cspell(const Json& table, const Importer& importer) {
  std::set<std::string> seen{importer.file()};
  CspellReader(table, importer, seen).read(table, importer.settings().rules);
  // A project that cspell checks wants unknown words reported.
  importer.settings().only_typos = false;
}

}  // namespace emend::cli::importing
