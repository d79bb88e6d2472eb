#pragma once

#include <filesystem>
#include <string_view>

#include "document/prose.h"

namespace emend {

struct Format;

// `name` is an extension, as --type takes it, or an editor's language id. Null if unknown.
const Format* find_format(std::string_view name);
// By the file's name, else by its first bytes. Plain text if nothing else fits.
const Format& detect_format(const std::filesystem::path& path, std::string_view start);

// `source` is decoded text, and must outlive the result.
Prose extract_prose(const Format& format, std::string_view source);

}  // namespace emend
