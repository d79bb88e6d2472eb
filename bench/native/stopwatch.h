#pragma once

#include <algorithm>
#include <chrono>
#include <limits>

namespace emend::bench {

// The seconds that the fastest of some runs took.
template <typename Work>
double best_seconds(int runs, const Work& work) {
  double best = std::numeric_limits<double>::infinity();
  for (int run = 0; run < runs; ++run) {
    const auto start = std::chrono::steady_clock::now();
    work();
    best = std::min(
        best, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  return best;
}

}  // namespace emend::bench
