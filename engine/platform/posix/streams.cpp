#include "platform/streams.h"

#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include <cerrno>

#include "platform/environment.h"
#include "platform/error.h"
#include "platform/posix/descriptors.h"

namespace emend {

bool is_terminal(Stream stream) { return isatty(static_cast<int>(stream)) != 0; }

bool takes_escape_sequences(Stream stream) {
  return is_terminal(stream) && environment_value("TERM") != "dumb";
}

bool has_piped_input() {
  struct stat status {};
  return fstat(STDIN_FILENO, &status) == 0 && !S_ISCHR(status.st_mode);
}

void write_standard_output(std::string_view bytes) {
  if (!write_all(STDOUT_FILENO, bytes)) throw_system_error("standard output", "write");
}

struct RawInput::State {
  termios usual;
};

RawInput::RawInput() {
  termios settings{};
  if (tcgetattr(STDIN_FILENO, &settings) != 0) return;
  state_ = std::make_unique<State>(State{settings});
  settings.c_lflag &= ~(ICANON | ECHO | ISIG);
  settings.c_cc[VMIN] = 1;
  settings.c_cc[VTIME] = 0;
  tcsetattr(STDIN_FILENO, TCSANOW, &settings);
}

RawInput::~RawInput() {
  if (state_) tcsetattr(STDIN_FILENO, TCSANOW, &state_->usual);
}

std::optional<char> RawInput::read_byte() {
  char byte = 0;
  ssize_t count = 0;
  do {
    count = read(STDIN_FILENO, &byte, 1);
  } while (count < 0 && errno == EINTR);
  return count == 1 ? std::optional(byte) : std::nullopt;
}

}  // namespace emend
