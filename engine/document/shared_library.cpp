#include "document/shared_library.h"

#include <dlfcn.h>

#include "document/vocabulary.h"
#include "support/error.h"

namespace emend::document {

SharedLibrary::SharedLibrary(std::string_view file_names, std::string_view purpose,
                             std::string_view package) {
  for_each_listed(file_names, [this](std::string_view name) {
    if (handle_ == nullptr) handle_ = dlopen(std::string(name).c_str(), RTLD_LAZY | RTLD_LOCAL);
  });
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

}  // namespace emend::document
