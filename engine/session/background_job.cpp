#include "session/background_job.h"

#include <utility>

#include "platform/process.h"
#include "session/current_observer.h"
#include "support/error.h"

namespace emend {
namespace {

constexpr std::chrono::milliseconds kSlowJob{400};

}  // namespace

BackgroundJob::BackgroundJob(std::function<void()> work)
    : slow_from_(SessionClock::now() + kSlowJob) {
  thread_ = start_thread([this, work = std::move(work)] {
    const Observer observer{[this](const std::string& warning) { warnings_.push_back(warning); },
                            [this](std::string_view, double) {
                              is_compiling_ = true;
                              if (is_cancelled_) throw Error(ErrorCode::kCancelled, "cancelled");
                            }};
    const CurrentObserver current(observer);
    work();
    finishing_.set_value();
  });
}

BackgroundJob::~BackgroundJob() {
  is_cancelled_ = true;
  if (thread_.joinable()) thread_.join();
}

bool BackgroundJob::is_done_by(SessionClock::time_point time) const {
  return finished_.wait_until(time) == std::future_status::ready;
}

}  // namespace emend
