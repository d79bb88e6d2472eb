#include "document/bytes.h"

#include "platform/byte_search.h"

namespace emend::document {

size_t find_within(std::string_view text, std::string_view wanted, size_t at, size_t reach) {
  const std::string_view near = slice(text, at, at + reach);
  if (near.empty()) return kNowhere;
  const size_t found = find_bytes(near, wanted);
  return found == kNowhere ? kNowhere : near.data() - text.data() + found;
}

}  // namespace emend::document
