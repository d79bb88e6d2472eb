#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace emend {

// For a chapter that starts with "% !TeX root = main.tex": the language that the main file declares
// for its body. Empty if there is no such line, file or declaration.
std::string language_of_tex_root(const std::filesystem::path& path, std::string_view source);

}  // namespace emend
