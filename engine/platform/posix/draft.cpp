#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <utility>

#if defined(__linux__)
#include <sys/xattr.h>
#elif defined(__APPLE__)
#include <copyfile.h>
#endif

#include "platform/draft_names.h"
#include "platform/folder.h"

namespace emend {
namespace {

constexpr mode_t kPermissionBits = 07777;
// The only way to give a name to a nameless file without privileges.
constexpr const char* kOwnDescriptors = "/proc/self/fd/";

int open_nameless([[maybe_unused]] const std::filesystem::path& target,
                  [[maybe_unused]] mode_t mode) {
#ifdef __linux__
  const std::filesystem::path folder = target.has_parent_path() ? target.parent_path() : ".";
  if (access(kOwnDescriptors, F_OK) == 0) {
    return open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, mode);
  }
#endif
  return -1;
}

// Access control lists are among them.
bool copy_extended_attributes([[maybe_unused]] int from, [[maybe_unused]] int to) {
#if defined(__linux__)
  constexpr size_t kMaxAttributeSize = 64 << 10;  // Linux allows no more.
  // One that the folder handed down would open the file to more people.
  fremovexattr(to, "system.posix_acl_access");
  std::string names(kMaxAttributeSize, '\0');
  const ssize_t size = flistxattr(from, names.data(), names.size());
  if (size < 0) return errno == ENOTSUP;
  std::string value(size == 0 ? 0 : kMaxAttributeSize, '\0');
  for (const char* name = names.data(); name < names.data() + size; name += std::strlen(name) + 1) {
    const ssize_t length = fgetxattr(from, name, value.data(), value.size());
    if (length < 0 || fsetxattr(to, name, value.data(), length, 0) != 0) return false;
  }
  return true;
#elif defined(__APPLE__)
  return fcopyfile(from, to, nullptr, COPYFILE_ACL | COPYFILE_XATTR) == 0;
#else
  return false;  // They cannot be seen, so the file must be kept.
#endif
}

}  // namespace

Draft::Draft(std::filesystem::path target, std::filesystem::path shown_as)
    : target_(std::move(target)), shown_as_(std::move(shown_as)) {
  const mode_t mode = access(target_.c_str(), F_OK) == 0 ? 0600 : 0666;
  int descriptor = open_nameless(target_, mode);
  if (descriptor < 0) {
    descriptor = make_under_a_free_name([&](const std::filesystem::path& name) {
      return open(name.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, mode);
    });
  }
  if (descriptor < 0) throw_not_created(target_, shown_as_, "write in its folder");
  file_.emplace(descriptor, shown_as_);
}

void Draft::take_on_permissions() const {
  struct stat old {};
  if (stat(target_.c_str(), &old) != 0) return;
  // Only root may give a file away. Anyone else becomes the owner, and keeps the group if they can.
  for (const uid_t owner : {old.st_uid, static_cast<uid_t>(-1)}) {
    if (fchown(file_->descriptor(), owner, old.st_gid) == 0) break;
  }
  fchmod(file_->descriptor(), old.st_mode & kPermissionBits);
}

bool Draft::take_on_identity() const {
  const SystemFile original(target_, OpenMode::kRead);
  const int copy = file_->descriptor();
  struct stat status {};
  return fstat(original.descriptor(), &status) == 0 && status.st_nlink == 1 &&
         fchown(copy, status.st_uid, status.st_gid) == 0 &&
         copy_extended_attributes(original.descriptor(), copy) &&
         fchmod(copy, status.st_mode & kPermissionBits) == 0;
}

bool Draft::rename_to(const std::filesystem::path& path) {
  const std::string nameless = kOwnDescriptors + std::to_string(file_->descriptor());
  const auto link_as = [&](const std::filesystem::path& name) {
    return linkat(AT_FDCWD, nameless.c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW);
  };
  if (name_.empty() && make_under_a_free_name(link_as) < 0) return false;
  if (std::rename(name_.c_str(), path.c_str()) != 0) return false;
  name_.clear();
  return true;
}

}  // namespace emend
