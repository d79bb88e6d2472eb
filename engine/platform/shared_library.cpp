#include "platform/shared_library.h"

#include "platform/error.h"

namespace emend {

void SharedLibrary::throw_not_in_this_build(std::string_view purpose) {
  throw Error(ErrorCode::kUnsupported,
              "this package of Emend cannot read " + std::string(purpose) +
                  "; save the text in another format, or use Emend's Debian package");
}

}  // namespace emend
