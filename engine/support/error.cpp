#include "support/error.h"

#include <cerrno>
#include <system_error>

namespace emend {

void throw_system_error(const std::filesystem::path& path, std::string_view action) {
  const int cause = errno;
  throw Error(cause == ENOENT ? ErrorCode::kNotFound : ErrorCode::kInputOutput,
              path.string() + ": cannot " + std::string(action) + ": " +
                  std::generic_category().message(cause));
}

void throw_damaged(std::string_view source, std::string_view fault) {
  throw Error(ErrorCode::kBadInput, std::string(source) + ": the file is damaged (" +
                                        std::string(fault) + "); compile it again");
}

}  // namespace emend
