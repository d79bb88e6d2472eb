#pragma once

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <optional>
#include <string>

#include "platform/error.h"
#include "platform/system_file.h"

namespace emend {

// A pipe from a child process, whose errors carry the child's `name`.
class Pipe {
 public:
  explicit Pipe(const std::string& name) {
    std::array<int, 2> ends{};
#ifdef __APPLE__
    if (pipe(ends.data()) != 0) throw_system_error(name, "start");
    for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
#else
    if (pipe2(ends.data(), O_CLOEXEC) != 0) throw_system_error(name, "start");
#endif
    reading_.emplace(ends[0], name);
    writing_.emplace(ends[1], name);
  }

  int reading_end() const { return reading_->descriptor(); }
  int writing_end() const { return writing_->descriptor(); }
  void close_writing_end() { writing_.reset(); }

  // Waits for some bytes. Returns false at the end.
  bool append_some(std::string& bytes) const {
    std::array<char, 16 << 10> buffer;
    const size_t count = reading_->read_some(buffer.data(), buffer.size());
    bytes.append(buffer.data(), count);
    return count > 0;
  }

 private:
  std::optional<SystemFile> reading_;
  std::optional<SystemFile> writing_;
};

}  // namespace emend
