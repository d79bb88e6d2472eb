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

// Throws only if git cannot be started.
GitOutcome try_git(const std::filesystem::path& folder, const std::vector<std::string>& arguments);
// Returns its output. Throws with git's own message if it fails.
std::string run_git(const std::filesystem::path& folder, const std::vector<std::string>& arguments);

}  // namespace emend::cli
