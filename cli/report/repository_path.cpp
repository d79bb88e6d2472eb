#include "cli/report/repository_path.h"

#include "project/git/git.h"

namespace emend::cli {

std::optional<std::filesystem::path> path_in_repository(const std::filesystem::path& file) {
  std::error_code failure;
  const std::filesystem::path working = std::filesystem::current_path(failure);
  if (file == "-" || failure) return std::nullopt;
  const std::filesystem::path real = weakly_canonical(working / file, failure);
  for (const std::filesystem::path& start : {working, real.parent_path()}) {
    const std::filesystem::path top = find_repository_top(start);
    const std::filesystem::path relative = real.lexically_relative(top);
    if (!top.empty() && !relative.empty() && *relative.begin() != "..") return relative;
  }
  return std::nullopt;
}

}  // namespace emend::cli
