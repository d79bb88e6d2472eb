#pragma once

// The versions of what users store. See docs/compatibility.md.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace emend {

// Throws if `found` is above `newest`. The message starts with `source` unless that is empty.
void require_readable_version(std::string_view source, uint64_t found, uint64_t newest);

// The number of a first line "# emend KIND, version N".
std::optional<uint64_t> stated_version(std::string_view text, std::string_view kind);

// That line, with its end.
std::string version_line(std::string_view kind, uint64_t version);

// For lists that people write and other programs read too: without that line they are of version 1.
inline void require_readable_list(std::string_view source, std::string_view text,
                                  std::string_view kind, uint64_t newest) {
  require_readable_version(source, stated_version(text, kind).value_or(1), newest);
}

}  // namespace emend
