#pragma once

// Searches that some C libraries do faster than std::string_view. Both return npos for no match.

#include <cstring>
#include <string_view>

namespace emend {

// Unlike find, memmem does not slow down where the first byte is frequent.
inline size_t find_bytes(std::string_view text, std::string_view wanted) {
#ifdef _WIN32
  return text.find(wanted);
#else
  const void* found = memmem(text.data(), text.size(), wanted.data(), wanted.size());
  return found == nullptr ? std::string_view::npos : static_cast<const char*>(found) - text.data();
#endif
}

inline size_t find_last_byte(std::string_view text, char wanted) {
#ifdef __linux__
  const void* found = memrchr(text.data(), wanted, text.size());
  return found == nullptr ? std::string_view::npos : static_cast<const char*>(found) - text.data();
#else
  return text.rfind(wanted);
#endif
}

}  // namespace emend
