#pragma once

#include <termios.h>

#include <optional>
#include <string>

namespace emend::cli {

// Answers from standard input. While this exists, a terminal hands over each key as it is pressed,
// Ctrl-C too, so that its settings are always put back.
class Keyboard {
 public:
  static constexpr char kInterrupt = 0x03;
  static constexpr char kEnd = 0x04;  // Ctrl-D, or the end of the input.

  Keyboard();
  Keyboard(const Keyboard&) = delete;
  Keyboard& operator=(const Keyboard&) = delete;
  ~Keyboard();

  // Passes over line ends, and keys such as the arrows.
  char read_key();
  // Echoes it. Empty if the user gives up.
  std::string read_line();

 private:
  std::optional<termios> usual_;
};

}  // namespace emend::cli
