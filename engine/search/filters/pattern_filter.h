#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "search/filters/bit_sweep.h"
#include "search/filters/piece_filter.h"
#include "search/options.h"

namespace emend {

// The lines that may hold one pattern. Probing for its pieces picks lines cheaply, and the sweep
// verifies those all in one go; where the pieces are too common to help, the sweep takes the whole
// text.
class PatternFilter {
 public:
  // Null if the pattern is too short for the edits allowed. It must hold no CR or LF.
  static std::unique_ptr<PatternFilter> make(std::u32string_view pattern,
                                             const FindOptions& options);

  // Fills `ends`, which must be empty. Returns whether each of these lines is certain to match.
  bool run(std::string_view text, LineEnds& ends);

  std::string explain() const;

 private:
  void sweep_only(std::string_view text, BitSweep& sweep, LineEnds& ends);

  std::optional<PieceFilter> pieces_;
  std::optional<BitSweep> sweep_;
  bool pieces_are_exact_ = false;
  bool sweep_is_exact_ = false;
  std::string gathered_;
  LineEnds gathered_ends_;
  LineEnds confirmed_;
};

}  // namespace emend
