#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace emend {

// A whole file mapped read-only. Meant for files that are replaced by renaming: users' documents
// can shrink while they are read, so those are read instead.
class MappedFile {
 public:
  explicit MappedFile(const std::filesystem::path& path);
  MappedFile(const MappedFile&) = delete;
  MappedFile& operator=(const MappedFile&) = delete;
  ~MappedFile();

  std::string_view bytes() const { return bytes_; }

 private:
  std::string_view bytes_;
  std::string copy_;  // Stands in for what cannot be mapped, such as a pipe.
  void* mapping_ = nullptr;
};

}  // namespace emend
