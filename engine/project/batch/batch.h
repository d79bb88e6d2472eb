#pragma once

// Checking many files on several threads, with results in order and the same for any number.

#include <functional>
#include <vector>

#include "project/batch/checked_text.h"

namespace emend {

struct BatchOptions {
  CheckDepth depth;
  unsigned threads = 1;
  bool needs_positions = true;
  bool needs_whole_files = false;  // No blocks, as a fix needs. Memory then grows with a file.
};

// Calls `report` for each file or block, in order and on one thread at a time. What is found in a
// file does not depend on the other files.
void check_batch(const std::vector<BatchFile>& files, const BatchOptions& options,
                 const std::function<void(CheckedText&)>& report);

}  // namespace emend
