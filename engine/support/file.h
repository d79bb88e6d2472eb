#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "support/size_limit.h"

namespace emend {

// An open file descriptor whose errors name the file.
class File {
 public:
  // `flags` are those of open(2).
  File(std::filesystem::path path, int flags);
  // Takes over `descriptor`.
  File(int descriptor, std::filesystem::path path);
  static File open_for_reading(const std::filesystem::path& path);
  static File standard_input();
  // "-" is standard input.
  static File open_input(const std::filesystem::path& path);

  File(File&& other) noexcept;
  File& operator=(File&&) = delete;
  ~File();

  int descriptor() const { return descriptor_; }
  const std::filesystem::path& path() const { return path_; }
  // Nothing for a pipe or a device.
  std::optional<size_t> size() const;

  // Waits only for the first byte. Returns 0 at the end of the file.
  size_t read_some(char* buffer, size_t capacity) const;
  // These return less than `capacity` only at the end of the file.
  size_t read(char* buffer, size_t capacity) const;
  size_t read_at(size_t offset, char* buffer, size_t capacity) const;
  // Appends until `bytes` has `size`. Returns false if the file ended first.
  bool fill(std::string& bytes, size_t size) const;
  // Appends the rest of the file, unless that takes `bytes` past the limit.
  void read_rest(std::string& bytes, const SizeLimit& limit = kWholeFileLimit) const;

  void write(std::string_view bytes) const;
  // Waits until what was written is on the disk. Some file systems say only now that it is full.
  void sync() const;

 private:
  int descriptor_;
  std::filesystem::path path_;
};

// Returns false, with the cause in errno, unless all is written.
bool write_all(int descriptor, std::string_view bytes);

std::string read_file(const std::filesystem::path& path, const SizeLimit& limit = kWholeFileLimit);
// The same, but "-" is standard input.
std::string read_input(const std::filesystem::path& path);

// Readers see the old content or the new, never a part. An existing file keeps its permissions and
// owner, and a symbolic link keeps pointing at it.
void write_file_atomically(const std::filesystem::path& path, std::string_view bytes);

// Whether symbolic links would take a write to `path` out of `folder`, or into a .git folder.
bool leads_out_of(const std::filesystem::path& folder, const std::filesystem::path& path);

}  // namespace emend
