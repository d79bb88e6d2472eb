#pragma once

#include <filesystem>
#include <memory>

namespace emend {

// The sole right, among those who ask for it, to change the file at a path. Its holder may replace
// the file. The right ends with this object or with the process.
class FileLock {
 public:
  // Makes an empty file if there is none. The lock is not taken yet.
  explicit FileLock(const std::filesystem::path& path);
  FileLock(FileLock&&) noexcept;
  ~FileLock();

  // Waits as long as another holds it. Both throw if the file system has no locks.
  void take();
  // Returns false if another holds it.
  bool try_take();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace emend
