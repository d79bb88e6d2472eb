#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <future>
#include <string>
#include <thread>
#include <vector>

namespace emend {

using SessionClock = std::chrono::steady_clock;

// Work that may compile a dictionary, on a thread of its own so that the editor stays responsive.
class BackgroundJob {
 public:
  // `work` must catch its own errors. Its CurrentObserver keeps the warnings and can cancel it.
  explicit BackgroundJob(std::function<void()> work);
  // Cancels the work, and waits for it to stop.
  ~BackgroundJob();

  // Most jobs take milliseconds, and are worth waiting for. One that is not done by this time is
  // left to itself.
  SessionClock::time_point slow_from() const { return slow_from_; }
  bool is_compiling() const { return is_compiling_; }
  // Waits until then at most.
  bool is_done_by(SessionClock::time_point time) const;
  // Only once it is done.
  const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  SessionClock::time_point slow_from_;
  std::atomic<bool> is_cancelled_ = false;
  std::atomic<bool> is_compiling_ = false;
  std::vector<std::string> warnings_;
  std::promise<void> finishing_;
  std::future<void> finished_ = finishing_.get_future();
  std::thread thread_;
};

}  // namespace emend
