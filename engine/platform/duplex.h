#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace emend {

// Standard input and output for a server. Only wait() waits, so a client that writes without
// reading cannot lock both sides.
class Duplex {
 public:
  struct Readiness {
    bool input = false;
    bool output = false;
  };

  // Returns when a side that is `wanted` is ready, or after that time. A negative time has no end,
  // and a time of 0 only looks.
  Readiness wait(Readiness wanted, int milliseconds) const;

  // Appends what has arrived. Only call it when the input is ready.
  void read_some(std::string& bytes);
  // Returns how many of the bytes were taken. Once the client has gone, that is all of them.
  size_t write_some(std::string_view bytes);
  // Whether the client has closed either side.
  bool is_closed() const { return is_closed_; }

 private:
  bool is_closed_ = false;
};

}  // namespace emend
