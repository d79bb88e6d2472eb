#include "platform/shared_library.h"

#include <dlfcn.h>

#include <algorithm>

#include "platform/error.h"

namespace emend {

SharedLibrary::SharedLibrary(std::string_view file_names, std::string_view purpose,
                             std::string_view package) {
  while (handle_ == nullptr && !file_names.empty()) {
    const std::string name(file_names.substr(0, file_names.find(' ')));
    file_names.remove_prefix(std::min(name.size() + 1, file_names.size()));
    handle_ = dlopen(name.c_str(), RTLD_LAZY | RTLD_LOCAL);
  }
  if (handle_ == nullptr) {
    throw Error(ErrorCode::kUnsupported, "reading " + std::string(purpose) +
                                             " needs a library that is missing; install " +
                                             std::string(package));
  }
}

void* SharedLibrary::symbol(const char* name) const {
  void* const address = dlsym(handle_, name);
  if (address == nullptr)
    throw Error(ErrorCode::kUnsupported,
                "an installed library is too old: it lacks " + std::string(name));
  return address;
}

}  // namespace emend
