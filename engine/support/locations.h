#pragma once

// Where Emend keeps things.

#include <filesystem>
#include <string_view>
#include <vector>

namespace emend {

// Empty if the variable is not set.
std::string_view environment_value(const char* name);

// The existing share/emend folders: those of EMEND_DATA_PATH, the user's, the one beside this
// program or library, so that a build tree or an installed prefix can be moved, then the system's.
std::vector<std::filesystem::path> data_folders();

// Whether it lies in the share/emend beside this program or library.
bool is_installed_with_emend(const std::filesystem::path& path);

// $XDG_CACHE_HOME/emend and $XDG_CONFIG_HOME/emend. They may not exist yet, and are empty paths
// for a user without a home.
std::filesystem::path cache_folder();
std::filesystem::path config_folder();

// The folders of a colon-separated environment variable.
std::vector<std::filesystem::path> folders_in_variable(const char* name);

}  // namespace emend
