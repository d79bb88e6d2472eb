#include "platform/environment.h"

#include <dlfcn.h>

#include <cstdlib>

#ifdef __GLIBC__
#include <link.h>
#endif

namespace emend {

std::string_view environment_value(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

std::filesystem::path own_binary() {
  static const char anchor = 0;
  Dl_info info{};
#ifdef __GLIBC__
  // For the program itself, dli_fname is whatever its caller chose to call it.
  link_map* module = nullptr;
  const bool is_named =
      dladdr1(&anchor, &info, reinterpret_cast<void**>(&module), RTLD_DL_LINKMAP) != 0 &&
      module->l_name[0] != '\0';
#else
  const bool is_named = dladdr(&anchor, &info) != 0 && info.dli_fname != nullptr;
#endif
  std::error_code failure;
  return std::filesystem::canonical(is_named ? info.dli_fname : "/proc/self/exe", failure);
}

}  // namespace emend
