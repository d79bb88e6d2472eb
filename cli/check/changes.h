#pragma once

// The lines that --since and --staged check.

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cli/check/git.h"

namespace emend::cli {

struct ChangedFile {
  bool is_whole = false;      // New to git, or binary to it, as UTF-16 and DOCX are.
  std::vector<size_t> lines;  // Ascending, from 1.
  // Set where the staged text is not that of the working tree.
  std::shared_ptr<const Git> repository;
  std::string staged_name;

  bool touches(size_t first_line, size_t last_line) const;
  std::optional<std::string> read_staged_text() const;
};

class Changes {
 public:
  // Asks the repositories that hold `paths`. An empty `revision` means what is staged.
  Changes(const std::vector<std::string>& paths, const std::string& revision);

  // Null if it has no new lines.
  const ChangedFile* find(std::string_view file) const;
  bool has_any_below(std::string_view folder) const;

 private:
  void add_staged(const std::shared_ptr<const Git>& git);
  void add_since(const Git& git, const std::string& revision);
  void add_difference(const Git& git, const std::string& against);

  std::map<std::string, ChangedFile> files_;  // By real path.
};

}  // namespace emend::cli
