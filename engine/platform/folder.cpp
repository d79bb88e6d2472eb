#include "platform/folder.h"

#include <cerrno>

#include "platform/error.h"

namespace emend {

void make_folders(const std::filesystem::path& folder) {
  std::error_code failure;
  if (folder.empty() || is_directory(folder, failure)) return;
  if (folder.has_relative_path()) make_folders(folder.parent_path());
  create_directory(folder, failure);
  if (!failure) return;
  errno = failure == std::errc::file_exists ? ENOTDIR : failure.default_error_condition().value();
  throw_not_created(folder, folder, "make the folder");
}

void throw_not_created(const std::filesystem::path& path, const std::filesystem::path& shown_as,
                       std::string_view action) {
  const std::error_code cause(errno, std::generic_category());
  const std::filesystem::path folder = path.has_parent_path() ? path.parent_path() : ".";
  std::error_code failure;
  if (cause == std::errc::no_such_file_or_directory && is_directory(folder, failure) &&
      !is_symlink(path, failure)) {
    throw Error(ErrorCode::kInputOutput, shown_as.string() + ": cannot " + std::string(action) +
                                             ": " + folder.string() + " cannot be written");
  }
  throw_system_error(shown_as, action, cause);
}

}  // namespace emend
