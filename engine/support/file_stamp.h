#pragma once

#include <sys/stat.h>

#include <cstdint>
#include <filesystem>

namespace emend {

// Enough of a file's status to tell that it was written or replaced. All zero if there is no file.
struct FileStamp {
  bool is_regular = false;
  uint64_t inode = 0;
  int64_t size = 0;
  int64_t changed_seconds = 0;
  int64_t changed_nanoseconds = 0;

  static FileStamp of(const std::filesystem::path& path) {
    struct stat status {};
    if (stat(path.c_str(), &status) != 0) return {};
    return {S_ISREG(status.st_mode), status.st_ino, status.st_size, status.st_ctim.tv_sec,
            status.st_ctim.tv_nsec};
  }

  bool operator==(const FileStamp&) const = default;
};

}  // namespace emend
