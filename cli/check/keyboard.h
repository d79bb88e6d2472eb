#pragma once

#include <string>

#include "platform/streams.h"

namespace emend::cli {

// Answers from standard input. While this exists, a terminal hands over each key as it is pressed.
class Keyboard {
 public:
  static constexpr char kInterrupt = 0x03;
  static constexpr char kEnd = 0x04;  // Ctrl-D, or the end of the input.

  // Passes over line ends, and keys such as the arrows.
  char read_key();
  // Echoes it. Empty if the user gives up.
  std::string read_line();

 private:
  char read_byte();
  char read_plain_byte();

  RawInput input_;
};

}  // namespace emend::cli
