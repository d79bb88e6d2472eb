#include "platform/shared_library.h"

namespace emend {

SharedLibrary::SharedLibrary(std::string_view, std::string_view purpose, std::string_view) {
  throw_not_in_this_build(purpose);
}

void* SharedLibrary::symbol(const char*) const { return handle_; }

}  // namespace emend
