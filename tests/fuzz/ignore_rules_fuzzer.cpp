// The first line of an input is a path, and the rest an ignore file.

#include <cstdint>
#include <cstdlib>

#include "document/ignore_rules.h"
#include "support/strings.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  std::string_view input(reinterpret_cast<const char*>(data), size);
  const std::string path(emend::take_line(input));
  const emend::IgnoreRules rules(input);
  // What lies in an ignored folder is ignored.
  if (rules.ignores(path, true) && !rules.ignores(path + "/file")) std::abort();
  return 0;
}
