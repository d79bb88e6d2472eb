#include "support/hash.h"

// Compiled in, to spare a shared library at start-up.
#define XXH_INLINE_ALL
#include <xxhash.h>

namespace emend {

uint64_t hash_bytes(std::string_view bytes) { return XXH3_64bits(bytes.data(), bytes.size()); }

}  // namespace emend
