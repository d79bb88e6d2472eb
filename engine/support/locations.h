#pragma once

// Where Emend keeps things.

#include <filesystem>
#include <vector>

#include "platform/environment.h"

namespace emend {

// The existing share/emend folders: those of EMEND_DATA_PATH, the user's, the one beside this
// program or library, so that a build tree or an installed prefix can be moved, then the system's.
std::vector<std::filesystem::path> data_folders();

// Whether it lies in the share/emend beside this program or library.
bool is_installed_with_emend(const std::filesystem::path& path);

// Emend's folders in the user's cache and settings. They may not exist yet, and are empty paths
// for a user without a home.
std::filesystem::path cache_folder();
std::filesystem::path config_folder();

}  // namespace emend
