#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "search/finder.h"

namespace emend {

// The least distance at which any pattern occurs in some texts. A search with that limit then gives
// the best matches. Small limits are much faster than large ones, so it tries 0, 1, 2, 4 edits and
// so on, and once it has a match it looks only for better ones.
class BestDistance {
 public:
  // Looks no further than `options.limit`. The patterns must outlive this.
  BestDistance(std::span<const std::string> patterns, const FindOptions& options);

  void add(std::string_view text);
  std::optional<Cost> least() const { return least_; }

 private:
  bool improve_within(Cost limit, std::string_view text);

  std::span<const std::string> patterns_;
  FindOptions options_;
  size_t longest_pattern_ = 0;
  std::map<Cost, Finder> finders_;  // By limit.
  std::optional<Cost> least_;
};

}  // namespace emend
