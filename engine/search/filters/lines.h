#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

#include "platform/byte_search.h"

namespace emend {

// Filters name a line by where it ends: at its line feed, or at the end of the text. They keep
// these in order.
using LineEnds = std::vector<size_t>;

inline size_t end_of_line(std::string_view text, size_t position) {
  return std::min(text.find('\n', position), text.size());
}

inline size_t start_of_line(std::string_view text, size_t position) {
  return find_last_byte({text.data(), position}, '\n') + 1;  // With none, npos wraps to 0.
}

// Makes one ordered list without repeats of the two that meet at `middle`.
inline void merge_line_ends(LineEnds& ends, size_t middle) {
  if (middle == 0) return;
  std::inplace_merge(ends.begin(), ends.begin() + middle, ends.end());
  ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
}

}  // namespace emend
