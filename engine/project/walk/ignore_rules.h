#pragma once

// Patterns in the syntax of gitignore(5).

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace emend {

// The rules of one ignore file. Paths are relative to that file's folder, with `/` between names.
class IgnoreRules {
 public:
  enum class Verdict : uint8_t { kUnmatched, kIgnored, kIncluded };

  IgnoreRules() = default;
  explicit IgnoreRules(std::string_view file_content);

  // Adds one line; blank lines, comments and malformed patterns add nothing, as in git.
  void add(std::string_view line);

  // Drops `*` and `/*`, which ignore a whole folder.
  void remove_catch_all();

  bool empty() const { return rules_.empty(); }

  // What the last matching rule says of this path alone. A walk asks this as it descends.
  Verdict match(std::string_view path, bool is_folder) const;

  // Whether the path or any folder above it is ignored.
  bool ignores(std::string_view path, bool is_folder = false) const;

 private:
  struct Rule {
    std::string pattern;
    bool negated = false;
    bool folders_only = false;
    bool anchored = false;  // Matched against the whole path, not just the last name.
    char last_literal = 0;  // What every match ends in, if known: rejects most names at once.
  };

  std::vector<Rule> rules_;
};

// Matches a whole path. `*`, `?` and `[...]` stay within a name, and `**` stands for any folders.
// Takes O(pattern × path) steps at worst.
bool path_glob_matches(std::string_view pattern, std::string_view path);

}  // namespace emend
