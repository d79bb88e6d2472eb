#include "document/bytes.h"

#include <cstring>

namespace emend::document {

size_t find_within(std::string_view text, std::string_view wanted, size_t at, size_t reach) {
  const std::string_view near = slice(text, at, at + reach);
  if (near.empty()) return kNowhere;
  // Unlike find, memmem does not slow down where the first byte is frequent.
  const void* found = memmem(near.data(), near.size(), wanted.data(), wanted.size());
  return found == nullptr ? kNowhere : static_cast<const char*>(found) - text.data();
}

}  // namespace emend::document
