#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>

#include "check/fix/replacement.h"

namespace emend::cli {

// A unified diff of a file's own bytes, which `git apply` and `patch -p1` take. The replacements
// are in order.
std::string make_patch(const std::filesystem::path& path, std::string_view bytes,
                       std::span<const Replacement> replacements);

// For reading: the text cannot steer the terminal, but the patch may no longer apply.
std::string patch_for_terminal(std::string_view patch, bool in_colour);

}  // namespace emend::cli
