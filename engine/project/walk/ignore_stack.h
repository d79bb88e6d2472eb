#pragma once

// The ignore files that bear on a folder, in git's order of precedence.

#include <map>
#include <memory>
#include <string>
#include <string_view>

#include "project/git/tracked_files.h"
#include "project/walk/ignore_rules.h"

namespace emend {

// Immutable and cheap to copy: sibling folders share the files above them.
// Folders are given as absolute paths that end in `/`.
class IgnoreStack {
 public:
  // The files above `folder`: up to the root of its repository, or outside one, up to the working
  // folder. `known` keeps the stacks on the way, so that git is asked once for many named folders.
  static IgnoreStack above(const std::string& folder, std::map<std::string, IgnoreStack>& known);

  // The stack inside `folder`. A nested repository starts afresh.
  IgnoreStack enter(const std::string& folder, bool has_gitignore, bool has_git) const;

  bool ignores(std::string_view absolute_path, bool is_folder) const;
  // Whether git tracks it or a file below it, which no ignore file can undo.
  bool is_tracked(std::string_view absolute_path) const {
    return repository_ && repository_->has(absolute_path);
  }

 private:
  struct Level;

  void push(const std::string& folder, IgnoreRules rules);

  std::shared_ptr<const Level> innermost_;
  std::shared_ptr<const TrackedFiles> repository_;  // Null outside one.
  bool at_top_ = true;
};

}  // namespace emend
