#pragma once

// From the paths that a user names to the files to read.

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace emend {

struct WalkOptions {
  unsigned threads = 1;
  bool use_gitignore = true;
  // Files that git tracks, even if they are ignored.
  bool include_tracked = false;
  // Names that start with a dot. `.git`, `.hg` and `.svn` are never entered.
  bool include_hidden = false;
  // Links met inside folders. A link that the user names is always followed.
  bool follow_links = false;
  // Asked about each file and folder below a named folder, from several threads. False prunes it.
  std::function<bool(const std::string& path, bool is_folder)> keep;
};

struct WalkedFile {
  std::string path;    // Begins as the user wrote it, except that what is found in `.` has no `./`.
  bool named = false;  // Given by the user, not found in a folder.
};

struct WalkProblem {
  std::string path;
  std::string cause;
};

// Both lists are sorted by path and hold no path twice, whatever the number of threads.
struct WalkResult {
  std::vector<WalkedFile> files;
  std::vector<WalkProblem> problems;
  bool has_ignored = false;  // Whether git's ignore files left anything out.
};

// Lists the regular files in the named folders. Any other named path that exists, and `-`, is
// passed on as it is, even if it is ignored. What cannot be listed becomes a problem, and the walk
// goes on.
WalkResult walk_paths(std::span<const std::string> paths, const WalkOptions& options = {});

// The paths of a `--files-from` list: one a line, or separated by NUL bytes if there are any.
std::vector<std::string> parse_path_list(std::string_view list);

}  // namespace emend
