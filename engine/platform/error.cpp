#include "platform/error.h"

#include <cerrno>

namespace emend {

void throw_system_error(const std::filesystem::path& path, std::string_view action,
                        std::error_code cause) {
  const bool is_missing = cause == std::errc::no_such_file_or_directory;
  throw Error(is_missing ? ErrorCode::kNotFound : ErrorCode::kInputOutput,
              path.string() + ": cannot " + std::string(action) + ": " + cause.message());
}

void throw_system_error(const std::filesystem::path& path, std::string_view action) {
  throw_system_error(path, action, {errno, std::generic_category()});
}

}  // namespace emend
