#include "platform/duplex.h"

#include <unistd.h>

#include "platform/posix/descriptors.h"
#include "platform/wasm/host.h"

// Another thread of the host reads the input all the time, so a write may safely wait.

namespace emend {

Duplex::Readiness Duplex::wait(Readiness wanted, int milliseconds) const {
  if (!wanted.input) return wanted;
  return {emend_host_wait_for_input(wanted.output ? 0 : milliseconds) != 0, wanted.output};
}

void Duplex::read_some(std::string& bytes) {
  const int count = emend_host_wait_for_input(0);
  if (count < 0) is_closed_ = true;
  if (count <= 0) return;
  bytes.resize(bytes.size() + count);
  emend_host_take_input(&bytes[bytes.size() - count], count);
}

size_t Duplex::write_some(std::string_view bytes) {
  if (!write_all(STDOUT_FILENO, bytes)) is_closed_ = true;
  return bytes.size();
}

}  // namespace emend
