// Search by trying every substring, and ways to compare a Finder with that.
#pragma once

#include <string>
#include <vector>

#include "common/edit_oracle.h"
#include "search/finder.h"
#include "unicode/code_points.h"

namespace emend::test {

// The least distance of a substring that ends at `end` and is not empty.
inline Cost oracle_distance_at(std::u32string_view pattern, std::u32string_view line, size_t end,
                               const EditCosts& costs) {
  Cost least = kNoLimit;
  for (size_t begin = 0; begin < end; ++begin)
    least = std::min(least, oracle_distance(pattern, line.substr(begin, end - begin), costs));
  return least;
}

inline std::vector<TextMatch> occurrences_in(Finder& finder, std::string_view text) {
  std::vector<TextMatch> found;
  finder.search(text, SearchDetail::kAlignments, [&](const MatchingLine& line) {
    found.insert(found.end(), line.occurrences.begin(), line.occurrences.end());
    return true;
  });
  return found;
}

// Each as "text@offset", with "~distance" unless it is exact.
inline std::string describe_occurrences(const std::vector<std::string>& patterns,
                                        std::string_view text, const FindOptions& options) {
  Finder finder(patterns, options);
  std::string description;
  for (const TextMatch& found : occurrences_in(finder, text)) {
    description.append(description.empty() ? "" : " ")
        .append(text.substr(found.offset, found.length));
    description += '@' + std::to_string(found.offset) +
                   (found.distance > 0 ? '~' + std::to_string(found.distance) : "");
  }
  return description;
}

inline std::vector<size_t> matching_line_ends(const std::vector<std::string>& patterns,
                                              std::string_view text, const FindOptions& options) {
  std::vector<size_t> ends;
  Finder(patterns, options).search(text, SearchDetail::kLines, [&](const MatchingLine& line) {
    ends.push_back(line.end);
    return true;
  });
  return ends;
}

}  // namespace emend::test
