#include "support/parallel.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <thread>
#include <vector>

#include "platform/process.h"

namespace emend {

unsigned available_threads(unsigned wanted) {
  const unsigned cores = count_cores();
  const unsigned useful = wanted == 0 ? cores : std::min(wanted, cores * kMaxThreadsPerCore);
  return std::min(useful, count_threads_that_fit());
}

void parallel_for(size_t count, unsigned threads,
                  const std::function<void(size_t index, unsigned worker)>& work) {
  std::atomic<size_t> next = 0;
  std::atomic_flag failed;
  std::exception_ptr failure;
  const auto run = [&](unsigned worker) {
    try {
      for (size_t index = next++; index < count; index = next++) work(index, worker);
    } catch (...) {
      next = count;
      if (!failed.test_and_set()) failure = std::current_exception();
    }
  };
  std::vector<std::thread> others;
  for (unsigned worker = 1; worker < std::min<size_t>(threads, count); ++worker) {
    try {
      others.emplace_back(run, worker);
    } catch (const std::exception&) {
      break;  // The threads that did start share the work.
    }
  }
  run(0);
  for (std::thread& thread : others) thread.join();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace emend
