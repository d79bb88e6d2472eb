#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace emend {

enum class RunKind {
  kProse,       // Text and comments: every unknown word is reported.
  kString,      // Only typos are reported.
  kIdentifier,  // Only typos are reported, and none is fixed unasked.
};

struct ByteRange {
  size_t begin = 0;
  size_t end = 0;
  bool operator==(const ByteRange&) const = default;
};

// What there is to check in one document: its text without markup, and the way back to the source.
class Prose {
 public:
  // A stretch of text(). No word spans two runs. Runs are in order and do not overlap.
  struct Run {
    ByteRange range;
    RunKind kind;
    std::string_view language;  // Set where the document names one.
  };

  std::string_view text() const;
  const std::vector<Run>& runs() const;

  // The range of the source that a range of text() came from, markup inside it included.
  ByteRange source_range(ByteRange range) const;
};

}  // namespace emend
