#pragma once

// The words of running text as the n-gram models see them, in training and in use.

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace emend::ranking {

// Visits each word as written, and an empty one where a sentence ends. Other punctuation is
// skipped.
void for_each_text_word(std::string_view text, const std::function<void(std::string_view)>& visit);

// The words next to a place, folded, the nearest first. An empty one is the boundary of the
// sentence, and is the last. Without any text on a side, nothing is known of it.
struct NearbyWords {
  NearbyWords() = default;
  NearbyWords(std::string_view text_before, std::string_view text_after);

  bool empty() const { return before.empty() && after.empty(); }

  std::vector<std::u32string> before;
  std::vector<std::u32string> after;
};

}  // namespace emend::ranking
