#pragma once

#include <string_view>
#include <vector>

#include "match/index/segment.h"

namespace emend::matching {

inline constexpr size_t kMaxQueryWords = 32;

// The best `limit` entries, best first.
std::vector<Hit> match_query(const Snapshot& snapshot, std::string_view query, size_t limit);

// Whether some entry has every word of `query` whole, and without a typo.
bool has_entry_with_words(const Snapshot& snapshot, std::string_view query);

}  // namespace emend::matching
