#pragma once

// The standard streams, and the terminal that they may lead to.

#include <memory>
#include <optional>
#include <string_view>

namespace emend {

enum class Stream { kInput, kOutput, kErrors };

bool is_terminal(Stream stream);
// Whether it is a terminal that takes escape sequences for colour and for moving the cursor.
bool takes_escape_sequences(Stream stream);
// False for a terminal, and for /dev/null, which is what a CI job has.
bool has_piped_input();

// Unbuffered. Throws if it fails, but a closed pipe ends the process quietly, as it does grep.
void write_standard_output(std::string_view bytes);

// While this exists, a terminal on standard input hands over each key as it is pressed, without
// echo. That includes Ctrl-C, so that its settings are always put back.
class RawInput {
 public:
  RawInput();
  RawInput(const RawInput&) = delete;
  RawInput& operator=(const RawInput&) = delete;
  ~RawInput();

  // The next byte of UTF-8, or nothing at the end of the input.
  std::optional<char> read_byte();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace emend
