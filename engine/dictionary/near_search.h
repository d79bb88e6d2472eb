#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "automaton/dfa.h"
#include "distance/metric.h"

namespace emend {

// With more edits, the ways to make them outnumber the words, and a walk with an automaton wins.
inline constexpr Cost kMostEditsTried = 2;

struct NearWord {
  std::string word;
  Cost distance = 0;

  auto operator<=>(const NearWord&) const = default;
};

// Appends the words within `limit` edits of `pattern`, for which `is_word` accepts the value. A
// word may come several times, and the least of its distances is the true one.
void add_near_words(const Dfa& words, bool (*is_word)(uint32_t value), std::u32string_view pattern,
                    Metric metric, Cost limit, std::vector<NearWord>& found);

}  // namespace emend
