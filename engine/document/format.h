#pragma once

#include <filesystem>
#include <string_view>
#include <vector>

#include "document/prose.h"

namespace emend {

struct Format;

// `name` is an extension, as --type takes it, or an editor's language id. Null if unknown.
const Format* find_format(std::string_view name);
// By the file's name, else by its first bytes. Plain text if nothing else fits.
const Format& detect_format(const std::filesystem::path& path, std::string_view start);

std::string_view format_name(const Format& format);
std::vector<std::string_view> format_names();

// DOCX, ODT, EPUB and PDF. They are binary, are not decoded first, and cannot be rewritten.
bool is_packaged(const Format& format);

// `source` is decoded text, and must outlive the result. For a packaged format it is the file's
// bytes, and positions refer to Prose::source(). Other formats throw only past
// kMaxProsePieces. The Error lacks the path.
Prose extract_prose(const Format& format, std::string_view source);

// The first restart point after `from`, which must be 0 or one itself; the size of `source` if
// there is none. Extracting the stretch between two such points alone gives what the whole gives
// there. A point depends only on the text from the point before it to the end of its own line.
size_t next_restart_point(const Format& format, std::string_view source, size_t from);

}  // namespace emend
