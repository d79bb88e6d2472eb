#pragma once

#include <chrono>
#include <functional>
#include <string>

namespace emend {

// What isolated work may add to the address space.
inline constexpr size_t kMaxIsolatedBytes = size_t{1} << 30;

// Runs `work` in a child process and returns its result, or throws its Error, which lacks the path.
// This is for a library that puts no bound on its time or its memory, and aborts when that runs
// out. Only the command may get here: a host's other threads could hold locks that the child needs.
std::string run_isolated(const std::function<std::string()>& work,
                         std::chrono::seconds processor_time);

}  // namespace emend
