#include "platform/streams.h"

#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

#include "platform/environment.h"
#include "platform/error.h"
#include "platform/posix/descriptors.h"
#include "platform/wasm/host.h"

namespace emend {

bool is_terminal(Stream stream) { return emend_host_is_terminal(static_cast<int>(stream)); }

bool takes_escape_sequences(Stream stream) {
  return is_terminal(stream) && environment_value("TERM") != "dumb";
}

bool has_piped_input() {
  struct stat status {};
  return fstat(STDIN_FILENO, &status) == 0 && !S_ISCHR(status.st_mode);
}

void write_standard_output(std::string_view bytes) {
  if (write_all(STDOUT_FILENO, bytes)) return;
  // Node ignores the signal. This is the status that a shell would report for it.
  if (errno == EPIPE) _exit(128 + SIGPIPE);
  throw_system_error("standard output", "write");
}

struct RawInput::State {};

RawInput::RawInput() { emend_host_set_raw_input(true); }

RawInput::~RawInput() { emend_host_set_raw_input(false); }

std::optional<char> RawInput::read_byte() {
  char byte = 0;
  return read(STDIN_FILENO, &byte, 1) == 1 ? std::optional(byte) : std::nullopt;
}

}  // namespace emend
