#include "platform/system_file.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <utility>

#include "platform/error.h"
#include "platform/file_stamp.h"
#include "platform/folder.h"
#include "platform/posix/descriptors.h"

namespace emend {
namespace {

constexpr mode_t kNewFileMode = 0666;

int flags_of(OpenMode mode) {
  switch (mode) {
    case OpenMode::kRead:
      break;
    case OpenMode::kWrite:
      return O_WRONLY;
    case OpenMode::kUpdate:
      return O_RDWR;
    case OpenMode::kUpdateOrCreate:
      return O_RDWR | O_CREAT;
    case OpenMode::kOverwrite:
      return O_WRONLY | O_CREAT | O_TRUNC;
  }
  return O_RDONLY;
}

// After a call has failed. Another process may have made a shared pipe or terminal non-blocking.
bool should_try_again(int descriptor, short event) {
  pollfd watched{descriptor, event, 0};
  return (errno == EAGAIN && poll(&watched, 1, -1) > 0) || errno == EINTR;
}

}  // namespace

SystemFile::SystemFile(int descriptor, std::filesystem::path path)
    : descriptor_(descriptor), path_(std::move(path)) {
  if (descriptor_ < 0) throw_system_error(path_, "open");
}

SystemFile::SystemFile(std::filesystem::path path, OpenMode mode)
    : descriptor_(open(path.c_str(), flags_of(mode) | O_CLOEXEC, kNewFileMode)),
      path_(std::move(path)) {
  if (descriptor_ >= 0) return;
  if ((flags_of(mode) & O_CREAT) != 0) throw_not_created(path_, path_, "open");
  throw_system_error(path_, "open");
}

SystemFile SystemFile::standard_input() { return {fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0), "-"}; }

SystemFile::SystemFile(SystemFile&& other) noexcept
    : descriptor_(std::exchange(other.descriptor_, -1)), path_(std::move(other.path_)) {}

SystemFile::~SystemFile() {
  if (descriptor_ >= 0) close(descriptor_);
}

std::optional<size_t> SystemFile::size() const {
  struct stat status {};
  if (fstat(descriptor_, &status) != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
  // Where size_t has 32 bits, a huge file must still pass every limit.
  return std::min<uint64_t>(status.st_size, SIZE_MAX);
}

size_t SystemFile::read_some(char* buffer, size_t capacity) const {
  while (true) {
    const ssize_t count = read(descriptor_, buffer, capacity);
    if (count >= 0) return count;
    if (!should_try_again(descriptor_, POLLIN)) throw_system_error(path_, "read");
  }
}

size_t SystemFile::read_at(size_t offset, char* buffer, size_t capacity) const {
  size_t filled = 0;
  while (filled < capacity) {
    const ssize_t count =
        pread(descriptor_, buffer + filled, capacity - filled, static_cast<off_t>(offset + filled));
    if (count == 0) break;
    if (count > 0) filled += count;
    if (count < 0 && errno != EINTR) throw_system_error(path_, "read");
  }
  return filled;
}

void SystemFile::write(std::string_view bytes) const {
  if (!write_all(descriptor_, bytes)) throw_system_error(path_, "write");
}

void SystemFile::reserve([[maybe_unused]] size_t size) const {
#ifdef __linux__
  if (size > 0 && fallocate(descriptor_, FALLOC_FL_KEEP_SIZE, 0, static_cast<off_t>(size)) != 0 &&
      errno != EOPNOTSUPP) {
    throw_system_error(path_, "write");
  }
#endif
}

void SystemFile::truncate(size_t size) const {
  if (ftruncate(descriptor_, static_cast<off_t>(size)) != 0) throw_system_error(path_, "write");
}

void SystemFile::sync() const {
  if (fsync(descriptor_) != 0) throw_system_error(path_, "write");
}

bool is_writable(const std::filesystem::path& path) { return access(path.c_str(), W_OK) == 0; }

bool create_new_file(const std::filesystem::path& path) {
  const int descriptor = open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, kNewFileMode);
  if (descriptor < 0 && errno != EEXIST) throw_not_created(path, path, "write");
  if (descriptor >= 0) close(descriptor);
  return descriptor >= 0;
}

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && !should_try_again(descriptor, POLLOUT)) return false;
    if (count > 0) bytes.remove_prefix(count);
  }
  return true;
}

FileStamp FileStamp::of(const std::filesystem::path& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0) return {};
#ifdef __APPLE__
  const timespec modified = status.st_mtimespec;
  const timespec changed = status.st_ctimespec;
#else
  const timespec modified = status.st_mtim;
  const timespec changed = status.st_ctim;
#endif
  return {S_ISREG(status.st_mode), status.st_ino,  status.st_size, modified.tv_sec,
          modified.tv_nsec,        changed.tv_sec, changed.tv_nsec};
}

}  // namespace emend
