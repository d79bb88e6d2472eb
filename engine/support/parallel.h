#pragma once

#include <cstddef>
#include <functional>

namespace emend {

// More would take memory and gain nothing.
inline constexpr unsigned kMaxThreadsPerCore = 4;

// How many threads to use: `wanted`, or with 0 one for each core that this process may run on.
// Fewer where they would not fit under a limit on the address space.
unsigned available_threads(unsigned wanted = 0);

// Calls `work(index, worker)` for each index below `count`, handing them out in order. `worker` is
// below `threads` and names the calling thread, for scratch state; worker 0 is the caller's own.
// The first exception stops the handing out and is thrown again here.
void parallel_for(size_t count, unsigned threads,
                  const std::function<void(size_t index, unsigned worker)>& work);

}  // namespace emend
