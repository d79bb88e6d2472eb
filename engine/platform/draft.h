#pragma once

#include <filesystem>
#include <optional>

#include "platform/system_file.h"

namespace emend {

// The next content of a file, written aside. On Linux it has no name until it is complete, so
// neither an error nor a kill leaves a part of it behind. Where that cannot be done, it is called
// .emend-PID-N.tmp meanwhile.
class Draft {
 public:
  // `target` is no symbolic link. If it exists, only the owner may read the draft to begin with.
  // Errors name `shown_as`.
  Draft(std::filesystem::path target, std::filesystem::path shown_as);
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft();

  // Valid until the draft is moved.
  const SystemFile& file() const { return *file_; }

  // Takes the permissions of the target, if there is one, and its owner as far as is allowed.
  void take_on_permissions() const;
  // Takes the target's owner, permissions and extended attributes. Returns false if replacing the
  // target would still lose something: one of those, or its hard links.
  bool take_on_identity() const;

  // Replaces `path`, which is in the target's folder, in one step.
  void move_to(const std::filesystem::path& path);
  // Replaces the target. Returns false if that is pinned in place: it is mounted on its own, or, on
  // Windows, another program has it open.
  bool try_replace_target();

 private:
  // If false, errno has the cause.
  bool rename_to(const std::filesystem::path& path);
  // `make` takes a path, and is a system call that fails with EEXIST if that exists.
  template <typename Make>
  int make_under_a_free_name(const Make& make);

  std::filesystem::path target_;
  std::filesystem::path shown_as_;
  std::filesystem::path name_;  // Empty while it has none.
  std::optional<SystemFile> file_;
};

// Removes the drafts of processes that were killed.
void remove_abandoned_drafts(const std::filesystem::path& folder);

}  // namespace emend
