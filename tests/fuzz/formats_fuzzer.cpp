// Every document format. The first line of an input names the format, and the rest is the document.

#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "fuzz/prose_invariants.h"
#include "support/error.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  std::string_view input(reinterpret_cast<const char*>(data), size);
  const emend::Format* format = emend::find_format(emend::take_line(input));
  if (format == nullptr) return 0;
  try {
    const std::string_view fault = emend::test::broken_invariant(*format, input);
    if (fault.empty()) return 0;
    std::fprintf(stderr, "%s\n", std::string(fault).c_str());
  } catch (const emend::Error&) {
    if (emend::is_packaged(*format)) return 0;
  }
  std::abort();
}
