#pragma once

// Runs the `git` program. A library would cost every other run its load time.

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "platform/process.h"

namespace emend {

// A repository that came in an archive brings its own configuration, which can name commands for
// git to run: a file system monitor, hooks, filters, a way to fetch. None of them is run.
class Git {
 public:
  // Git runs filters only on the contents of files. Finding them takes one more call, which those
  // who ask for settings and names alone can save.
  enum class Use { kContents, kSettingsAndNames };

  explicit Git(std::filesystem::path folder, Use use = Use::kContents);

  const std::filesystem::path& folder() const { return folder_; }

  // Throws only if git cannot be started, or prints too much.
  ProgramOutcome attempt(const std::vector<std::string>& arguments) const;
  // Returns its output. Throws with git's own message if it fails.
  std::string run(const std::vector<std::string>& arguments) const;
  // Returns its output, or nothing if it fails or is not installed.
  std::optional<std::string> ask(const std::vector<std::string>& arguments) const;

 private:
  void switch_off_own_filters();

  std::filesystem::path folder_;
  std::vector<std::string> command_;
};

// The nearest folder at or above the absolute `path` that holds a `.git`. Empty if there is none.
std::filesystem::path find_repository_top(const std::filesystem::path& path);

}  // namespace emend
