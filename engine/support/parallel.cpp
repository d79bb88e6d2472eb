#include "support/parallel.h"

#include <sched.h>
#include <sys/resource.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <thread>
#include <vector>

namespace emend {

namespace {

// A thread reserves 72 MiB, for its stack and its arena in malloc. This leaves most for the work.
constexpr rlim_t kAddressSpacePerThread = 512 << 20;

unsigned count_cores() {
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
  return std::max(1U, std::thread::hardware_concurrency());
}

}  // namespace

unsigned available_threads(unsigned wanted) {
  const unsigned cores = count_cores();
  const unsigned useful = wanted == 0 ? cores : std::min(wanted, cores * kMaxThreadsPerCore);
  rlimit space{RLIM_INFINITY, RLIM_INFINITY};
  getrlimit(RLIMIT_AS, &space);
  return std::clamp<rlim_t>(space.rlim_cur / kAddressSpacePerThread, 1, useful);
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
