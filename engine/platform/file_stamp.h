#pragma once

#include <cstdint>
#include <filesystem>

namespace emend {

// Enough of a file's status to tell that it was written or replaced. All zero if there is no file.
struct FileStamp {
  bool is_regular = false;
  uint64_t inode = 0;
  int64_t size = 0;
  int64_t modified_seconds = 0;
  int64_t modified_nanoseconds = 0;
  // Unlike the time of modification, this one cannot be set back.
  int64_t changed_seconds = 0;
  int64_t changed_nanoseconds = 0;

  static FileStamp of(const std::filesystem::path& path);

  bool operator==(const FileStamp&) const = default;
};

}  // namespace emend
