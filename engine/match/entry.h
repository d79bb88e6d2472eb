#pragma once

// What goes into an index, and what a query gives back.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace emend {

inline constexpr size_t kMaxEntrySize = 4096;

// `text` belongs to the caller.
struct Entry {
  std::string_view text;
  uint64_t id = 0;
  double weight = 0;
};

// Bytes [begin, end) of an entry's text.
struct EntrySpan {
  uint32_t begin = 0;
  uint32_t end = 0;

  bool operator==(const EntrySpan&) const = default;
};

struct Hit {
  std::string text;
  uint64_t id = 0;
  double weight = 0;
  double score = 0;              // Above 0 and at most 1.
  std::vector<EntrySpan> spans;  // In order, without overlap.
  uint32_t typos = 0;
  uint32_t missing_words = 0;
};

}  // namespace emend
