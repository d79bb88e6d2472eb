#pragma once

// A file name as the "---" and "+++" lines of a patch have it.

#include <string>
#include <string_view>

namespace emend::cli {

std::string write_patch_name(std::string_view name);

}  // namespace emend::cli
