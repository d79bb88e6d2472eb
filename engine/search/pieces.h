// A match with k edits leaves one of k + 1 separate pieces of the pattern untouched. So text
// without any of the pieces, which exact search finds quickly, holds no match.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "search/options.h"

namespace emend {

inline bool has_wildcard(std::u32string_view pattern) {
  return pattern.find(kAnyLetter) != std::u32string_view::npos;
}

// The longest stretches of `pattern` that hold no wildcard, as views of it.
std::vector<std::u32string_view> literal_runs(std::u32string_view pattern);

// Pieces without wildcards, one of which is in every match. None if the pattern is too short to
// have such.
std::vector<std::u32string_view> necessary_pieces(std::u32string_view pattern,
                                                  const FindOptions& options);

}  // namespace emend
