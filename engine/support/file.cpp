#include "support/file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <utility>

#include "support/error.h"

namespace emend {
namespace {

constexpr mode_t kNewFileMode = 0666;
constexpr int kMaxLinkDepth = 40;

std::filesystem::path follow_links(std::filesystem::path path) {
  std::error_code failure;
  for (int depth = 0; depth < kMaxLinkDepth && is_symlink(path, failure); ++depth) {
    path = path.parent_path() / read_symlink(path);
  }
  return path;
}

std::filesystem::path temporary_beside(const std::filesystem::path& path) {
  static std::atomic<unsigned> counter;
  return path.parent_path() /
         (".emend-" + std::to_string(getpid()) + "-" + std::to_string(counter++) + ".tmp");
}

}  // namespace

File::File(int descriptor, std::filesystem::path path)
    : descriptor_(descriptor), path_(std::move(path)) {
  if (descriptor_ < 0) throw_system_error(path_, "open");
}

File::File(std::filesystem::path path, int flags)
    : descriptor_(::open(path.c_str(), flags | O_CLOEXEC, kNewFileMode)), path_(std::move(path)) {
  if (descriptor_ < 0) throw_system_error(path_, "open");
}

File File::open_for_reading(const std::filesystem::path& path) { return {path, O_RDONLY}; }

File File::standard_input() { return {fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0), "-"}; }

File::File(File&& other) noexcept
    : descriptor_(std::exchange(other.descriptor_, -1)), path_(std::move(other.path_)) {}

File::~File() {
  if (descriptor_ >= 0) close(descriptor_);
}

std::optional<size_t> File::size() const {
  struct stat status {};
  if (fstat(descriptor_, &status) != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
  return status.st_size;
}

size_t File::read_some(char* buffer, size_t capacity) const {
  while (true) {
    const ssize_t count = ::read(descriptor_, buffer, capacity);
    if (count >= 0) return count;
    if (errno != EINTR) throw_system_error(path_, "read");
  }
}

size_t File::read(char* buffer, size_t capacity) const {
  size_t filled = 0;
  while (filled < capacity) {
    const size_t count = read_some(buffer + filled, capacity - filled);
    if (count == 0) break;
    filled += count;
  }
  return filled;
}

void File::read_rest(std::string& bytes) const {
  constexpr size_t kSmallestStep = 4096;
  // One byte more than the size shows the end without a second allocation.
  size_t step = std::max(size().value_or(0) + 1, kSmallestStep);
  while (true) {
    const size_t filled = bytes.size();
    bytes.resize(filled + step);
    const size_t count = read(bytes.data() + filled, step);
    bytes.resize(filled + count);
    if (count < step) return;
    step = bytes.size();
  }
}

void File::write(std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) throw_system_error(path_, "write");
    if (count > 0) bytes.remove_prefix(count);
  }
}

std::string read_file(const std::filesystem::path& path) {
  std::string bytes;
  File::open_for_reading(path).read_rest(bytes);
  return bytes;
}

void write_file_atomically(const std::filesystem::path& path, std::string_view bytes) {
  struct stat old {};
  const bool existed = stat(path.c_str(), &old) == 0;
  // Renaming over a device or a pipe would destroy it.
  if (existed && !S_ISREG(old.st_mode)) return File(path, O_WRONLY).write(bytes);

  const std::filesystem::path target = follow_links(path);
  const std::filesystem::path temporary = temporary_beside(target);
  try {
    const File file(temporary, O_WRONLY | O_CREAT | O_EXCL);
    if (existed) {
      // Only root may give a file away; anyone else rightly becomes the owner.
      [[maybe_unused]] const int given = fchown(file.descriptor(), old.st_uid, old.st_gid);
      fchmod(file.descriptor(), old.st_mode & ALLPERMS);
    }
    file.write(bytes);
    if (fsync(file.descriptor()) != 0 || rename(temporary.c_str(), target.c_str()) != 0) {
      throw_system_error(path, "write");
    }
  } catch (const Error&) {
    const int cause = errno;
    unlink(temporary.c_str());
    errno = cause;
    throw_system_error(path, "write");
  }
}

}  // namespace emend
