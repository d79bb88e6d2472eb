#pragma once

// From a file's bytes to text, the same for checking and for searching.

#include <filesystem>
#include <string>
#include <string_view>

#include "document/format.h"
#include "support/size_limit.h"
#include "unicode/encoding.h"

namespace emend {

// For what must be in memory at once. Plain text is read in blocks, and may have any size.
inline constexpr SizeLimit kDocumentLimit{
    256 << 20, "a document", "plain text may have any size, unless it is to be fixed or compared"};

// extract_prose() for a packaged format, with errors that name the file.
Prose unpack_document(const Format& format, std::string_view bytes,
                      const std::filesystem::path& path);

}  // namespace emend
