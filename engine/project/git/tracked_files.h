#pragma once

#include <mutex>
#include <string>
#include <string_view>
#include <vector>

namespace emend {

// The files in a repository's index. Git is asked once, when the first answer is needed, and a
// repository that it cannot read tracks nothing. Threads may share one.
class TrackedFiles {
 public:
  // Paths are absolute, and `top` ends in a slash.
  explicit TrackedFiles(std::string top) : top_(std::move(top)) {}

  // Whether it is a tracked file, or a folder with one below it.
  bool has(std::string_view path) const;

 private:
  std::string top_;
  mutable std::once_flag is_listed_;
  mutable std::string listing_;
  mutable std::vector<std::string_view> names_;  // Sorted.
};

}  // namespace emend
