#pragma once

// Text that a project leaves unchecked, described by regular expressions in RE2's syntax.

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "document/prose.h"

namespace re2 {
class RE2;
}

namespace emend {

// It sees one line at a time, so a text gives the same matches however it is cut into blocks.
// Cheap to copy, and threads may share it.
class LinePattern {
 public:
  // Throws if `expression` is malformed.
  explicit LinePattern(std::string_view expression);

  // The first match at or after `from`. It may be empty.
  std::optional<ByteRange> find(std::string_view line, size_t from) const;

 private:
  std::shared_ptr<const re2::RE2> program_;
};

struct IgnoredText {
  // From a match of `begin` through the next match of `end`, on any later line too.
  struct Region {
    LinePattern begin;
    LinePattern end;
  };

  std::vector<LinePattern> patterns;
  std::vector<Region> regions;
};

}  // namespace emend
