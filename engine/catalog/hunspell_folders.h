#pragma once

// Where Hunspell dictionaries are installed, and how to get one that is not.

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace emend {

// Those of DICPATH, the user's own, then the system's. They may not exist.
std::vector<std::filesystem::path> hunspell_folders();

// Whether it is a .dic file with an .aff file beside it.
bool is_hunspell_dictionary(const std::filesystem::path& path);

// The Debian package with the dictionary of a canonical tag; empty if none is known.
std::string hunspell_package(std::string_view tag);
// For a message: "install the package hunspell-fr".
std::string how_to_install(const std::string& tag);

}  // namespace emend
