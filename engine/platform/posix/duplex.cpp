#include "platform/duplex.h"

#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <climits>

namespace emend {

Duplex::Readiness Duplex::wait(Readiness wanted, int milliseconds) const {
  pollfd watched[] = {{wanted.input ? STDIN_FILENO : -1, POLLIN, 0},
                      {wanted.output ? STDOUT_FILENO : -1, POLLOUT, 0}};
  if (poll(watched, std::size(watched), milliseconds) <= 0) return {};
  return {watched[0].revents != 0, watched[1].revents != 0};
}

void Duplex::read_some(std::string& bytes) {
  char block[1 << 16];
  const ssize_t count = read(STDIN_FILENO, block, sizeof block);
  if (count > 0) {
    bytes.append(block, count);
  } else if (count == 0 || (errno != EINTR && errno != EAGAIN)) {
    is_closed_ = true;
  }
}

size_t Duplex::write_some(std::string_view bytes) {
  size_t sent = 0;
  // A descriptor that polls as ready takes PIPE_BUF bytes without blocking.
  while (sent < bytes.size() && wait({.output = true}, 0).output) {
    const size_t size = std::min<size_t>(bytes.size() - sent, PIPE_BUF);
    const ssize_t count = write(STDOUT_FILENO, bytes.data() + sent, size);
    if (count >= 0) {
      sent += count;
    } else if (errno != EINTR && errno != EAGAIN) {
      is_closed_ = true;
      return bytes.size();
    }
  }
  return sent;
}

}  // namespace emend
