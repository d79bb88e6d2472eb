#pragma once

// LSP's frames on standard input and output. Nothing here waits unless it says so, so a client that
// writes without reading cannot lock both sides.

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "platform/duplex.h"

namespace emend::lsp {

inline constexpr size_t kMaxMessageSize = size_t{64} << 20;

struct Frame {
  std::string body;
  std::string fault;  // Set in place of a body if the header is unusable.
};

class Transport {
 public:
  // Moves bytes both ways. Waits up to that long, or without end if it is negative, until some
  // have moved.
  void exchange(int milliseconds);
  // The next whole frame of those that have arrived.
  std::optional<Frame> take_frame();
  // Whether the client has closed either side.
  bool is_closed() const { return streams_.is_closed(); }

  void send(std::string_view body);
  bool is_sending() const { return sent_ < output_.size(); }
  // Waits until all is sent, or the client stops reading.
  void finish_sending();

 private:
  void write_some();
  // Takes the next header. Returns its fault, if it has one.
  std::string read_header();

  Duplex streams_;
  std::string input_;
  size_t taken_ = 0;
  std::optional<size_t> body_size_;  // Set between a header and its body.
  std::string output_;
  size_t sent_ = 0;
};

}  // namespace emend::lsp
