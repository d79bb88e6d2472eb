#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "platform/system_file.h"
#include "support/size_limit.h"

namespace emend {

// An open file, with the usual ways of reading it.
class File : public SystemFile {
 public:
  using SystemFile::SystemFile;
  explicit File(SystemFile file) : SystemFile(std::move(file)) {}
  static File open_for_reading(const std::filesystem::path& path);
  static File standard_input();
  // "-" is standard input.
  static File open_input(const std::filesystem::path& path);

  // Returns less than `capacity` only at the end of the file.
  size_t read(char* buffer, size_t capacity) const;
  // Appends until `bytes` has `size`. Returns false if the file ended first.
  bool fill(std::string& bytes, size_t size) const;
  // Appends the rest of the file, unless that takes `bytes` past the limit.
  void read_rest(std::string& bytes, const SizeLimit& limit = kWholeFileLimit) const;
};

std::string read_file(const std::filesystem::path& path, const SizeLimit& limit = kWholeFileLimit);
// Reads a whole file, or standard input if `path` is "-".
std::string read_input(const std::filesystem::path& path);

// Readers see the old content or the new, never a part. An existing file keeps its permissions and
// owner, and a symbolic link keeps pointing at it.
void write_file_atomically(const std::filesystem::path& path, std::string_view bytes);

// Whether symbolic links would take a write to `path` out of `folder`, or into a .git folder.
bool leads_out_of(const std::filesystem::path& folder, const std::filesystem::path& path);

}  // namespace emend
