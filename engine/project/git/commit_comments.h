#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace emend {

// The reader of commit messages takes `#` for the start of a comment, but git's core.commentChar
// may name another mark. Returns a text of the same size in which exactly the comments start with
// `#`, or nothing if the message at `path` is like that already.
std::string with_usual_comment_marks(std::string_view message, const std::filesystem::path& path);

}  // namespace emend
