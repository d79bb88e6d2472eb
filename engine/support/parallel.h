#pragma once

#include <cstddef>
#include <functional>

namespace emend {

// The cores that this process may run on.
unsigned available_threads();

// Calls `work(index, worker)` for each index below `count`, handing them out in order. `worker` is
// below `threads` and names the calling thread, for scratch state; worker 0 is the caller's own.
// The first exception stops the handing out and is thrown again here.
void parallel_for(size_t count, unsigned threads,
                  const std::function<void(size_t index, unsigned worker)>& work);

}  // namespace emend
