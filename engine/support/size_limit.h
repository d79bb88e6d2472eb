#pragma once

// docs/limits.md lists every limit.

#include <cstddef>
#include <string>
#include <string_view>

namespace emend {

struct SizeLimit {
  size_t bytes;  // A whole number of MiB.
  std::string_view subject;
  std::string_view advice;

  // Throws "WHAT: larger than the limit of 4 MiB for SUBJECT; ADVICE".
  [[noreturn]] void refuse(const std::string& what) const;
};

// For lists and the like, which have no limit of their own.
inline constexpr SizeLimit kWholeFileLimit{512 << 20, "a file that is read whole"};

}  // namespace emend
