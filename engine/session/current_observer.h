#pragma once

// A configuration opens dictionaries whenever a text names a language, long after the call that
// loaded it. It therefore reports to the observer of whichever call is running on this thread.

#include <utility>

#include "support/observer.h"

namespace emend {

class CurrentObserver {
 public:
  explicit CurrentObserver(const Observer& observer) : outer_(std::exchange(current_, &observer)) {}
  CurrentObserver(const CurrentObserver&) = delete;
  CurrentObserver& operator=(const CurrentObserver&) = delete;
  ~CurrentObserver() { current_ = outer_; }

  // One that passes everything on to the current observer, if there is any.
  static Observer relay() {
    return {[](const std::string& message) {
              if (current_ != nullptr) current_->warn(message);
            },
            [](std::string_view stage, double fraction) {
              if (current_ != nullptr) current_->progress(stage, fraction);
            }};
  }

 private:
  static inline thread_local const Observer* current_ = nullptr;
  const Observer* outer_;
};

}  // namespace emend
