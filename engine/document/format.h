#pragma once

#include <filesystem>
#include <string_view>
#include <vector>

#include "document/prose.h"
#include "document/restart_point.h"

namespace emend {

struct Format;

// `name` is an extension, as --type takes it, or an editor's language id. Null if unknown.
const Format* find_format(std::string_view name);
// By the file's name, else by its first bytes. A file of an unknown kind is plain text if it reads
// like prose, and otherwise has the format `unknown`.
const Format& detect_format(const std::filesystem::path& path, std::string_view start);

std::string_view format_name(const Format& format);
std::vector<std::string_view> format_names();

// DOCX, ODT, EPUB and PDF. They are binary, are not decoded first, and cannot be rewritten.
bool is_packaged(const Format& format);
// A programming language, or a data language such as JSON.
bool is_source_code(const Format& format);
// Plain text and files of an unknown kind. Any stretch of lines can be read alone.
bool has_no_markup(const Format& format);

// `source` is decoded text, and must outlive the result. For a packaged format it is the file's
// bytes, and positions refer to Prose::source(). Other formats throw only past
// kMaxProsePieces. The Error lacks the path.
Prose extract_prose(const Format& format, std::string_view source);

// The state at the start of `source`. It may depend on any part of it, so ask again after an edit.
ReaderState initial_state(const Format& format, std::string_view source);

// The first restart point after `from`, which is one itself or is {0, initial_state()}. Its offset
// is the size of `source` if there is none. It depends only on `from`, and on the text from there
// to kRestartReach bytes past the end of its own line.
RestartPoint next_restart_point(const Format& format, std::string_view source,
                                const RestartPoint& from);

// Reads the stretch between two restart points, given the state of the first. The result is what
// the whole text gives there.
Prose extract_piece(const Format& format, std::string_view piece, const ReaderState& state);

}  // namespace emend
