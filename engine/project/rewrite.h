#pragma once

#include <filesystem>
#include <string_view>

namespace emend {

inline constexpr std::string_view kSpareCopySuffix = ".emend-new";

// Replaces the content of a user's file, and keeps its permissions, owner, extended attributes and
// links. Throws, with the file untouched, if it is read-only or no longer holds `expected`.
// Returns false if it holds `bytes` already, as when another of its names was rewritten first.
//
// A new file is renamed over the old, so readers see one or the other. That would part hard links,
// or change the owner of someone else's file. Those are overwritten in place instead, while a
// complete copy of the new content lies beside them, named with kSpareCopySuffix.
bool rewrite_file(const std::filesystem::path& path, std::string_view expected,
                  std::string_view bytes);

}  // namespace emend
