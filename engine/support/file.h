#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace emend {

// An open file descriptor whose errors name the file.
class File {
 public:
  // `flags` are those of open(2).
  File(std::filesystem::path path, int flags);
  static File open_for_reading(const std::filesystem::path& path);
  static File standard_input();

  File(File&& other) noexcept;
  File& operator=(File&&) = delete;
  ~File();

  int descriptor() const { return descriptor_; }
  const std::filesystem::path& path() const { return path_; }
  // Nothing for a pipe or a device.
  std::optional<size_t> size() const;

  // Waits only for the first byte. Returns 0 at the end of the file.
  size_t read_some(char* buffer, size_t capacity) const;
  // Returns less than `capacity` only at the end of the file.
  size_t read(char* buffer, size_t capacity) const;
  // Appends the rest of the file.
  void read_rest(std::string& bytes) const;
  void write(std::string_view bytes) const;

 private:
  File(int descriptor, std::filesystem::path path);

  int descriptor_;
  std::filesystem::path path_;
};

std::string read_file(const std::filesystem::path& path);

// Readers see the old content or the new, never a part. An existing file keeps its permissions and
// owner, and a symbolic link keeps pointing at it.
void write_file_atomically(const std::filesystem::path& path, std::string_view bytes);

}  // namespace emend
