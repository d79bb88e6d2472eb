#include "support/file.h"

#include <algorithm>

#include "platform/draft.h"
#include "support/error.h"

namespace emend {
namespace {

constexpr int kMaxLinkDepth = 40;

std::filesystem::path follow_links(std::filesystem::path path) {
  std::error_code failure;
  for (int depth = 0; depth < kMaxLinkDepth && is_symlink(path, failure); ++depth) {
    path = path.parent_path() / read_symlink(path);
  }
  return path;
}

}  // namespace

File File::open_for_reading(const std::filesystem::path& path) { return {path, OpenMode::kRead}; }

File File::standard_input() { return File(SystemFile::standard_input()); }

File File::open_input(const std::filesystem::path& path) {
  return path == "-" ? standard_input() : open_for_reading(path);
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
  if (expected > limit.bytes) limit.refuse(path());
  // One byte more than the size shows the end without a second allocation.
  bytes.reserve(expected + 1);
  if (!fill(bytes, std::min(expected + 1, limit.bytes)) || !fill(bytes, limit.bytes)) return;
  if (char further = 0; read(&further, 1) > 0) limit.refuse(path());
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
  std::error_code failure;
  const std::filesystem::file_status old = status(path, failure);
  // Renaming over a device or a pipe would destroy it.
  if (exists(old) && !is_regular_file(old)) return File(path, OpenMode::kWrite).write(bytes);

  const std::filesystem::path target = follow_links(path);
  Draft draft(target, path);
  draft.file().write(bytes);
  draft.take_on_permissions();
  draft.file().sync();
  draft.move_to(target);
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
