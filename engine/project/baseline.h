#pragma once

// The findings that a project has agreed to live with. An entry holds a file, a word and a hash of
// its line, but no position, so it survives moved lines. docs/checking.md has the format.

#include <cstdint>
#include <filesystem>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "check/finding.h"
#include "project/paths.h"

namespace emend {

inline constexpr int kBaselineVersion = 1;

// Indentation, spacing and normalisation make no difference.
uint32_t hash_line(std::string_view line);

class Baseline {
 public:
  // The findings of a whole file, or of its name.
  struct Subject {
    const std::filesystem::path& path;
    std::string_view source;
    std::span<const Finding> findings;
    bool is_name = false;
  };

  // An empty one. Its entries name files relative to the folder of `path`.
  explicit Baseline(std::filesystem::path path);

  // Throws "PATH:LINE: cause".
  void read();
  // Leaves out the files that are gone.
  void write() const;

  // For each of a whole file's findings, whether it is in the baseline. A word is matched to an
  // entry for the same line if there is one, else to any entry left over for it in that file, so
  // that editing a line brings nothing back and one more use of the word is still new.
  std::vector<bool> match(const Subject& subject) const;

  // Replaces the entries for the text of a file, or those for its name.
  void record(const Subject& subject);
  size_t size() const;

 private:
  struct Entry {
    std::string word;
    uint32_t line_hash;  // 0 for a word in the name of a file or folder.
    bool operator<(const Entry& other) const {
      return std::tie(word, line_hash) < std::tie(other.word, other.line_hash);
    }
  };
  using Entries = std::vector<Entry>;  // Sorted.

  static Entries entries_for(const Subject& subject);
  static bool is_of_name(const Entry& entry) { return entry.line_hash == 0; }
  std::string name_of(const std::filesystem::path& file) const;
  void read_entry(std::string_view line);

  std::filesystem::path path_;
  AbsolutePaths absolute_;
  std::filesystem::path folder_;
  std::map<std::string, Entries> files_;
  Entries missing_;  // Of files that are gone. They may have been renamed.
};

}  // namespace emend
