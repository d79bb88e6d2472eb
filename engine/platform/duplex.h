#pragma once

#include <cstddef>
#include <memory>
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

  Duplex();
  Duplex(const Duplex&) = delete;
  Duplex& operator=(const Duplex&) = delete;
  ~Duplex();

  // Returns when a side that is `wanted` is ready, when wake() is called, or after that time. A
  // negative time has no end, and a time of 0 only looks.
  Readiness wait(Readiness wanted, int milliseconds) const;
  // From any thread. It ends the present wait for input, or else the next that takes time.
  void wake() const;

  // Appends what has arrived. Only call it when the input is ready.
  void read_some(std::string& bytes);
  // Returns how many of the bytes were taken. Once the client has gone, that is all of them.
  size_t write_some(std::string_view bytes);
  // Whether the client has closed either side.
  bool is_closed() const { return is_closed_; }

 private:
  struct State;
  std::unique_ptr<State> state_;
  bool is_closed_ = false;
};

}  // namespace emend
