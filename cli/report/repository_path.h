#pragma once

#include <filesystem>
#include <optional>

namespace emend::cli {

// The path from the top of the repository, which is how hosting services name a file. That of the
// working folder comes first, so that a file in a submodule keeps the submodule's folder. Nothing
// for a file outside any repository.
std::optional<std::filesystem::path> path_in_repository(const std::filesystem::path& file);

}  // namespace emend::cli
