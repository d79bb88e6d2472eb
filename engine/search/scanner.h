// The one interface of all search algorithms: given a line of code points, tell where matches end.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "search/options.h"

namespace emend {

// Distinct, not empty, in NFC, folded if case is ignored, and with kAnyLetter for the wildcard.
using Patterns = std::span<const std::u32string>;

struct MatchEnd {
  size_t pattern;
  size_t end;     // Just after the match's last letter, so at least 1.
  Cost distance;  // The least over all starts.
};

// Keeps scratch state, so it serves one thread.
class Scanner {
 public:
  Scanner() = default;
  Scanner(const Scanner&) = delete;
  Scanner& operator=(const Scanner&) = delete;
  virtual ~Scanner() = default;

  // Appends every end within the limit, in any order. Counts its work unless `statistics` is null.
  virtual void scan(std::u32string_view line, std::vector<MatchEnd>& ends,
                    SearchStatistics* statistics) = 0;

  // The algorithm's tables as text. Those that depend on the text are shown for `sample`.
  virtual std::string explain(std::u32string_view sample) = 0;
};

// Throws an Error that names the algorithms that can, if `options.algorithm` cannot do this search.
// The scanner refers to the patterns, which must outlive it.
std::unique_ptr<Scanner> make_scanner(Patterns patterns, const FindOptions& options);

// Throws the same Error without building anything.
void require_capable_algorithm(Patterns patterns, const FindOptions& options);

// The algorithm that Algorithm::kAuto stands for on the lines that its filters leave.
Algorithm best_algorithm(Patterns patterns, const FindOptions& options);

}  // namespace emend
