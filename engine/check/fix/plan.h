#pragma once

// The one place that decides which findings are fixed without asking, and with which edits. The
// command, its reports, the C API and the editors all call it.

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "check/finding.h"
#include "check/fix/replacement.h"
#include "document/format.h"

namespace emend {

struct FixTarget {
  const Format& format;
  std::string_view source;                // Decoded. The findings' ranges refer to it.
  std::string path;                       // Empty if the text has none.
  std::optional<ReaderState> state = {};  // Set if `source` is a piece of a longer text.
};

struct FixPlan {
  struct Fix {
    size_t finding;    // Its index.
    Replacement edit;  // Within that finding's range, and escaped for its place.
  };
  struct Refusal {
    size_t finding;
    std::string reason;
  };

  std::vector<Fix> fixes;         // In text order, and not overlapping.
  std::vector<Refusal> refusals;  // Clear corrections that cannot be written where they are.
  size_t unsafe_left = 0;         // Those that FixSafety::kUnsafe would have added.
  std::string obstacle;           // Set if there was something to fix, but the file must stay.

  std::vector<Replacement> edits() const;
};

// Why no part of such a file may be changed. Empty if it may.
std::string obstacle_to_fixing(const FixTarget& target);

// `findings` are in text order and have their suggestions. `least` is kSafe, or kUnsafe to take
// those fixes too.
FixPlan plan_fixes(const FixTarget& target, std::span<const Finding> findings,
                   FixSafety least = FixSafety::kSafe);

// The text that takes the place of the finding's whole range once `edit` is made.
std::string text_after_edit(std::string_view source, ByteRange range, Replacement edit);

}  // namespace emend
