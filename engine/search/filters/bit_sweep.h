// Wu and Manber's recurrence turned on its side: a bit stands for a byte of the text, not for a
// letter of the pattern.
//
// Cell (i, d) is a stream of bits with a 1 wherever the pattern's first i letters can end with at
// most d edits. Each cell follows from three others by a dozen operations on vectors, and one
// vector covers 256 bytes. So the time is O(n * m * k / 256), whatever the text and however common
// the matches. A 1 moves past a letter of several bytes by an addition whose carry runs through the
// continuation bytes, as in Parabix (Cameron, 2008).
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "distance/metric.h"
#include "search/filters/lines.h"

namespace emend {

class BitSweep {
 public:
  // The pattern is longer than `edits`, and the metric is not Metric::kDamerau.
  BitSweep(std::u32string_view pattern, Metric metric, size_t edits);

  // Appends exactly the lines that hold a match, as far as they are valid UTF-8.
  void run(std::string_view text, LineEnds& ends);

  // Roughly what it takes for each byte of text.
  double cycles_per_byte() const;

  // The text is taken in batches whose streams all stay in the first-level cache.
  static constexpr size_t kBatchWords = 32;
  struct alignas(64) Stream {
    uint64_t words[kBatchWords];
  };
  struct alignas(64) Carry {
    uint64_t lanes[8];
  };

  // What the kernel works on.
  struct Tables {
    Metric metric;
    size_t edits;
    std::vector<std::string> letters;  // Distinct, in UTF-8; empty for the wildcard.
    std::vector<size_t> pattern;       // Indexes of those.
    std::vector<Stream> letter_streams;
    std::vector<Stream> cells;   // Three rows of cells, used in turn.
    std::vector<Carry> carries;  // From batch to batch: two for each cell.
  };

 private:
  Tables tables_;
};

}  // namespace emend
