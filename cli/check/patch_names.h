#pragma once

// File names as the "---" and "+++" lines of git's patches write them.

#include <string>
#include <string_view>

namespace emend::cli {

std::string read_patch_name(std::string_view written);
std::string write_patch_name(std::string_view name);

}  // namespace emend::cli
