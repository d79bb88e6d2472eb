// distance_bench PAIRS: times Levenshtein's distance on lines of two ASCII strings with a tab
// between them. Prints the seconds a pair for Emend and for edlib, and the number of pairs on which
// they disagree.
#include "distance/distance.h"

#include <edlib.h>

#include <cstdio>
#include <vector>

#include "stopwatch.h"
#include "support/file.h"
#include "support/strings.h"
#include "unicode/code_points.h"

int main(int count, char** arguments) {
  using namespace emend;
  if (count != 2) return 2;
  const std::string text = read_file(arguments[1]);
  std::vector<std::pair<std::string_view, std::string_view>> pairs;
  for (std::string_view line : split(text, '\n')) {
    const std::string_view first = take_until(line, '\t');
    pairs.emplace_back(first, line);
  }
  std::vector<Cost> ours(pairs.size());
  std::vector<Cost> theirs(pairs.size());
  const double our_seconds = bench::best_seconds(7, [&] {
    std::ranges::transform(pairs, ours.begin(), [](const auto& pair) {
      return edit_distance(to_utf32(pair.first), to_utf32(pair.second), Metric::kLevenshtein)
          .value_or(kNoLimit);
    });
  });
  const double their_seconds = bench::best_seconds(7, [&] {
    std::ranges::transform(pairs, theirs.begin(), [](const auto& pair) {
      const EdlibAlignResult result =
          edlibAlign(pair.first.data(), pair.first.size(), pair.second.data(), pair.second.size(),
                     edlibDefaultAlignConfig());
      edlibFreeAlignResult(result);
      return result.editDistance;
    });
  });
  size_t disagreements = 0;
  for (size_t index = 0; index < pairs.size(); ++index)
    disagreements += ours[index] != theirs[index];
  std::printf("%g %g %zu\n", our_seconds / pairs.size(), their_seconds / pairs.size(),
              disagreements);
}
