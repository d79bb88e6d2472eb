#pragma once

// Runs the `git` program. A library would cost every other run its load time.

#include <filesystem>
#include <string>
#include <vector>

namespace emend::cli {

struct GitOutcome {
  bool succeeded;
  std::string output;
  std::string errors;
};

// A repository that came in an archive brings its own configuration, which can name commands for
// git to run: a file system monitor, hooks, filters, a way to fetch. None of them is run.
class Git {
 public:
  explicit Git(std::filesystem::path folder);

  const std::filesystem::path& folder() const { return folder_; }

  // Throws only if git cannot be started, or prints too much.
  GitOutcome attempt(const std::vector<std::string>& arguments) const;
  // Returns its output. Throws with git's own message if it fails.
  std::string run(const std::vector<std::string>& arguments) const;

 private:
  void switch_off_own_filters();

  std::filesystem::path folder_;
  std::vector<std::string> command_;
};

}  // namespace emend::cli
