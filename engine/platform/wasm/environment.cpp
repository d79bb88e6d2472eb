#include "platform/environment.h"

#include <cstdlib>

namespace emend {

std::string_view environment_value(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

// A module does not know where it was loaded from, so its loader sets this.
std::filesystem::path own_binary() { return environment_value("EMEND_OWN_BINARY"); }

}  // namespace emend
