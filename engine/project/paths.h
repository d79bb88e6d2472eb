#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "support/strings.h"

namespace emend {

// Makes paths absolute without asking the file system, so links are not resolved.
class AbsolutePaths {
 public:
  AbsolutePaths() {
    std::error_code failure;
    working_folder_ = std::filesystem::current_path(failure);
    if (!working_folder_.ends_with('/')) working_folder_ += '/';
  }

  // As it was when this was made. It ends in a slash.
  const std::string& working_folder() const { return working_folder_; }

  // Without "." or "..", and with no slash at the end.
  std::string of(std::string_view path) const {
    std::string full = path.starts_with('/') ? std::string() : working_folder_;
    full += path;
    // Parsing a path is slow, and few need it.
    if (contains(full, "/.") || contains(full, "//")) {
      full = std::filesystem::path(full).lexically_normal();
    }
    if (full.size() > 1 && full.ends_with('/')) full.pop_back();
    return full;
  }

 private:
  std::string working_folder_;
};

}  // namespace emend
