#include "support/file.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <utility>

#include "support/draft.h"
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

// After a call has failed. Another process may have made a shared pipe or terminal non-blocking.
bool should_try_again(int descriptor, short event) {
  pollfd watched{descriptor, event, 0};
  return (errno == EAGAIN && poll(&watched, 1, -1) > 0) || errno == EINTR;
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

File File::open_input(const std::filesystem::path& path) {
  return path == "-" ? standard_input() : open_for_reading(path);
}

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
    if (!should_try_again(descriptor_, POLLIN)) throw_system_error(path_, "read");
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

size_t File::read_at(size_t offset, char* buffer, size_t capacity) const {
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

bool File::fill(std::string& bytes, size_t size) const {
  constexpr size_t kSmallestStep = 16 << 10;
  // In steps, so that a short pipe does not pay for a long buffer.
  while (bytes.size() < size) {
    const size_t filled = bytes.size();
    const size_t goal = std::min(size, std::max({bytes.capacity(), 2 * filled, kSmallestStep}));
    bytes.resize(goal);
    bytes.resize(filled + read(bytes.data() + filled, goal - filled));
    if (bytes.size() < goal) return false;
  }
  return true;
}

void File::read_rest(std::string& bytes, const SizeLimit& limit) const {
  const size_t expected = std::max(size().value_or(0), bytes.size());
  if (expected > limit.bytes) limit.refuse(path_);
  // One byte more than the size shows the end without a second allocation.
  bytes.reserve(expected + 1);
  if (!fill(bytes, std::min(expected + 1, limit.bytes)) || !fill(bytes, limit.bytes)) return;
  if (char further = 0; read(&further, 1) > 0) limit.refuse(path_);
}

void File::write(std::string_view bytes) const {
  if (!write_all(descriptor_, bytes)) throw_system_error(path_, "write");
}

void File::sync() const {
  if (fsync(descriptor_) != 0) throw_system_error(path_, "write");
}

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && !should_try_again(descriptor, POLLOUT)) return false;
    if (count > 0) bytes.remove_prefix(count);
  }
  return true;
}

std::string read_file(const std::filesystem::path& path, const SizeLimit& limit) {
  std::string bytes;
  File::open_for_reading(path).read_rest(bytes, limit);
  return bytes;
}

std::string read_input(const std::filesystem::path& path) {
  std::string bytes;
  File::open_input(path).read_rest(bytes);
  return bytes;
}

void write_file_atomically(const std::filesystem::path& path, std::string_view bytes) {
  struct stat old {};
  const bool existed = stat(path.c_str(), &old) == 0;
  // Renaming over a device or a pipe would destroy it.
  if (existed && !S_ISREG(old.st_mode)) return File(path, O_WRONLY).write(bytes);

  const std::filesystem::path target = follow_links(path);
  Draft draft(target, path);
  const File& file = draft.file();
  file.write(bytes);
  if (existed) {
    // Only root may give a file away. Anyone else becomes the owner, and keeps the group if they
    // can.
    for (const uid_t owner : {old.st_uid, geteuid()}) {
      if (fchown(file.descriptor(), owner, old.st_gid) == 0) break;
    }
    fchmod(file.descriptor(), old.st_mode & ALLPERMS);
  }
  file.sync();
  if (!draft.move_to(target)) throw_system_error(path, "write");
}

bool leads_out_of(const std::filesystem::path& folder, const std::filesystem::path& path) {
  std::error_code failure;
  const std::filesystem::path target = follow_links(absolute(path, failure));
  // Unlike the file, its folder must exist, or the write would fail anyway.
  const std::filesystem::path real = canonical(target.parent_path(), failure) / target.filename();
  if (failure) return target != absolute(path, failure);
  const std::filesystem::path inside = real.lexically_relative(canonical(folder, failure));
  return inside.empty() || std::ranges::any_of(inside, [](const std::filesystem::path& part) {
           return part == ".." || part == ".git";
         });
}

}  // namespace emend
