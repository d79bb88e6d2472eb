#pragma once

#include <filesystem>

#include "support/file.h"

namespace emend {

// The next content of a file, written aside. It has no name until it is complete, so neither an
// error nor a kill leaves a part of it behind. On a file system that cannot do that, it is called
// .emend-PID-N.tmp meanwhile.
class Draft {
 public:
  // `target` is no symbolic link. If it exists, only the owner may read the draft to begin with.
  // Errors name `shown_as`.
  Draft(const std::filesystem::path& target, const std::filesystem::path& shown_as);
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft();

  const File& file() const { return file_; }
  // Replaces `path`, which is in the target's folder, in one step. If false, errno has the cause.
  bool move_to(const std::filesystem::path& path);

 private:
  int create(const std::filesystem::path& target, const std::filesystem::path& shown_as);
  template <typename Make>
  int make_under_a_free_name(const Make& make);

  std::filesystem::path folder_;
  std::filesystem::path name_;  // Empty while it has none.
  File file_;
};

// Removes the drafts of processes that were killed.
void remove_abandoned_drafts(const std::filesystem::path& folder);

}  // namespace emend
