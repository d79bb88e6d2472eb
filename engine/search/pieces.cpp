#include "search/pieces.h"

namespace emend {

std::vector<std::u32string_view> literal_runs(std::u32string_view pattern) {
  std::vector<std::u32string_view> runs;
  for (size_t start = 0; start < pattern.size();) {
    const size_t end = std::min(pattern.find(kAnyLetter, start), pattern.size());
    if (end > start) {
      runs.push_back(pattern.substr(start, end - start));
    }
    start = end + 1;
  }
  return runs;
}

std::vector<std::u32string_view> necessary_pieces(std::u32string_view pattern,
                                                  const FindOptions& options) {
  const Cost count = options.most_edits() + 1;
  // One swap would spoil two pieces that touch.
  const size_t gap = has_swaps(options.costs.metric) ? 1 : 0;
  if (count + gap * (count - 1) > pattern.size()) {
    return {};
  }
  std::vector<std::u32string_view> pieces;
  const size_t span = pattern.size() + gap;
  for (size_t index = 0; index < count; ++index) {
    const size_t start = index * span / count;
    const auto runs = literal_runs(pattern.substr(start, (index + 1) * span / count - gap - start));
    if (runs.empty()) {
      return {};
    }
    pieces.push_back(
        *std::ranges::max_element(runs, {}, [](std::u32string_view run) { return run.size(); }));
  }
  return pieces;
}

}  // namespace emend
