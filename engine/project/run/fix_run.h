#pragma once

// Applying the fix plan to files as they are stored.

#include <functional>
#include <string>
#include <vector>

#include "check/fix/replacement.h"
#include "project/run/check_run.h"

namespace emend {

struct FixRequest {
  FixSafety least = FixSafety::kSafe;
  bool writes = true;
};

// The fixes of one file, in text order.
struct FileFixes {
  std::vector<size_t> findings;           // Their indexes.
  std::vector<Replacement> replacements;  // One for each, in the stored bytes and their encoding.
};

struct FixTotals {
  size_t words = 0;
  size_t files = 0;
  size_t unsafe_left = 0;  // Those that FixSafety::kUnsafe would have added.
};

// Visits each file that has fixes, after it has been rewritten if the request asks for that.
// Standard input is always visited, and writing it out is left to the visitor. A fix that cannot be
// made is a warning of the run, and a file that cannot be written is an error.
FixTotals fix_files(CheckRun& run, BatchOptions options, FixRequest request,
                    const std::function<void(const CheckedText&, const FileFixes&)>& visit);

// Throws if a file of the run is a pipe or a device, which could not be read a second time.
void require_regular_files(const CheckRun& run);

// Why nothing in this text can be changed; empty if something can.
std::string obstacle_to_rewriting(const CheckedText& text);

}  // namespace emend
