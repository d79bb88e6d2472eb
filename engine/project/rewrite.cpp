#include "project/rewrite.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <cerrno>
#include <string>

#include "support/draft.h"
#include "support/error.h"
#include "support/file.h"
#include "support/file_stamp.h"
#include "support/strings.h"

namespace emend {
namespace {

constexpr size_t kMaxAttributeSize = 64 << 10;  // Linux allows no more.

// Access control lists are among them.
bool copy_extended_attributes(int from, int to) {
  // One that the folder handed down would open the file to more people.
  fremovexattr(to, "system.posix_acl_access");
  std::string names(kMaxAttributeSize, '\0');
  const ssize_t size = flistxattr(from, names.data(), names.size());
  if (size < 0) return errno == ENOTSUP;
  names.resize(size);
  std::string value(size == 0 ? 0 : kMaxAttributeSize, '\0');
  return std::ranges::all_of(split(names, '\0'), [&](std::string_view name) {
    const ssize_t length = fgetxattr(from, name.data(), value.data(), value.size());
    return length >= 0 && fsetxattr(to, name.data(), value.data(), length, 0) == 0;
  });
}

// Whether `copy` can stand in for `original` with nothing lost.
bool take_on_identity(const File& copy, const File& original) {
  struct stat status {};
  return fstat(original.descriptor(), &status) == 0 && status.st_nlink == 1 &&
         fchown(copy.descriptor(), status.st_uid, status.st_gid) == 0 &&
         copy_extended_attributes(original.descriptor(), copy.descriptor()) &&
         fchmod(copy.descriptor(), status.st_mode & ALLPERMS) == 0;
}

void overwrite_in_place(const File& file, std::string_view bytes, Draft& draft,
                        const std::string& spare) {
  const int descriptor = file.descriptor();
  const auto size = static_cast<off_t>(bytes.size());
  // A full disk should show before the first byte changes.
  if (size > 0 && fallocate(descriptor, FALLOC_FL_KEEP_SIZE, 0, size) != 0 && errno != EOPNOTSUPP) {
    throw_system_error(file.path(), "write");
  }
  if (!draft.move_to(spare)) throw_system_error(file.path(), "write");
  try {
    lseek(descriptor, 0, SEEK_SET);
    file.write(bytes);
    if (ftruncate(descriptor, size) != 0) throw_system_error(file.path(), "write");
    file.sync();
  } catch (const Error& error) {
    throw Error(error.code(), std::string(error.what()) + "; its whole text is in " + spare);
  }
  unlink(spare.c_str());
}

[[noreturn]] void refuse_rewrite(const std::filesystem::path& path, std::string_view cause) {
  throw Error(ErrorCode::kInputOutput, path.string() + ": not rewritten: " + std::string(cause));
}

}  // namespace

bool rewrite_file(const std::filesystem::path& path, std::string_view expected,
                  std::string_view bytes) {
  constexpr std::string_view kChanged = "it has changed since it was checked; run again";
  const FileStamp before = FileStamp::of(path);
  std::error_code failure;
  const std::filesystem::path target = canonical(path, failure);
  if (!before.is_regular || failure) refuse_rewrite(path, "it is not a regular file");

  const std::string spare = target.native() + std::string(kSpareCopySuffix);
  if (exists(std::filesystem::symlink_status(spare, failure))) {
    refuse_rewrite(path, "an earlier fix was cut short; its whole text is in " + spare +
                             ", which is in the way until you remove it");
  }
  // A rename would get round its permissions.
  if (access(path.c_str(), W_OK) != 0) refuse_rewrite(path, "it is read-only");
  const File original(path, O_RDWR);
  std::string current;
  original.read_rest(current);
  if (current == bytes) return false;
  if (current != expected) refuse_rewrite(path, kChanged);

  Draft draft(target, path);
  draft.file().write(bytes);
  const bool can_replace = take_on_identity(draft.file(), original);
  draft.file().sync();
  if (FileStamp::of(path) != before) refuse_rewrite(path, kChanged);
  if (can_replace && draft.move_to(target)) return true;
  // A file that is mounted on its own cannot be renamed over either.
  if (can_replace && errno != EBUSY) throw_system_error(path, "write");
  overwrite_in_place(original, bytes, draft, spare);
  return true;
}

}  // namespace emend
