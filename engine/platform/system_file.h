#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string_view>

namespace emend {

enum class OpenMode {
  kRead,
  kWrite,   // The file exists, and is not cut short.
  kUpdate,  // As kWrite, and for reading too.
  kUpdateOrCreate,
  kOverwrite,  // The file is made, or emptied.
};

// An open file whose errors name it. Bytes pass unchanged on every system, and child processes do
// not inherit it. File, in support/file.h, adds the usual ways of reading.
class SystemFile {
 public:
  SystemFile(std::filesystem::path path, OpenMode mode);
  // Takes over `descriptor`. Throws the error in errno if it is negative.
  SystemFile(int descriptor, std::filesystem::path path);
  static SystemFile standard_input();

  SystemFile(SystemFile&& other) noexcept;
  SystemFile& operator=(SystemFile&&) = delete;
  ~SystemFile();

  // The C library's number for it.
  int descriptor() const { return descriptor_; }
  const std::filesystem::path& path() const { return path_; }
  // Nothing for a pipe or a device.
  std::optional<size_t> size() const;

  // Waits only for the first byte. Returns 0 at the end of the file.
  size_t read_some(char* buffer, size_t capacity) const;
  // Returns less than `capacity` only at the end of the file. Threads may call it at once.
  size_t read_at(size_t offset, char* buffer, size_t capacity) const;

  void write(std::string_view bytes) const;
  // Sets room aside for `size` bytes where the file system can, so that a full disk shows early.
  void reserve(size_t size) const;
  void truncate(size_t size) const;
  // Waits until what was written is on the disk. Some file systems say only now that it is full.
  void sync() const;

 private:
  int descriptor_;
  std::filesystem::path path_;
};

// Whether this user may change the file, or add to the folder.
bool is_writable(const std::filesystem::path& path);

// Makes an empty file. Returns false if anything has that name already, even a dangling link.
bool create_new_file(const std::filesystem::path& path);

}  // namespace emend
