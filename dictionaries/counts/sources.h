#pragma once

// The two sources of word counts, as scripts/fetch-word-counts leaves them in a folder.

#include <filesystem>
#include <string>
#include <vector>

#include "language/word_counts.h"

namespace emend::counts {

// Shares of running text, the most common first, without numbers. Empty if `folder` has no list
// under any of `codes`.
std::vector<WordCount> read_source(const std::filesystem::path& folder,
                                   const std::vector<std::string>& codes, size_t limit);

}  // namespace emend::counts
