#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace emend {

// How long work tells its caller what is going on. Either callback may be empty, and either may
// throw to stop the work.
struct Observer {
  std::function<void(const std::string& message)> on_warning;
  std::function<void(std::string_view stage, double fraction)> on_progress;

  void warn(const std::string& message) const {
    if (on_warning) on_warning(message);
  }
  void progress(std::string_view stage, double fraction) const {
    if (on_progress) on_progress(stage, fraction);
  }
};

}  // namespace emend
