#pragma once

// Where this system keeps things. support/locations.h has Emend's own folders among them.

#include <filesystem>
#include <string_view>
#include <vector>

namespace emend {

// Empty if the variable is not set.
std::string_view environment_value(const char* name);

// The folders that a variable lists as PATH does: parted by colons, or on Windows by semicolons.
std::vector<std::filesystem::path> folders_in_variable(const char* name);

// Empty for a user without one.
std::filesystem::path home_folder();

enum class UserFolder { kData, kCache, kSettings };

// The folder that the XDG variable for it names, or else the usual one on this system. Empty for a
// user without a home.
std::filesystem::path user_folder(UserFolder kind);

// The folders like /usr/share, the most specific first.
std::vector<std::filesystem::path> system_data_folders();

// The program or shared library that holds this code, with links resolved.
std::filesystem::path own_binary();

}  // namespace emend
