#include "platform/isolation.h"

#include "platform/error.h"

namespace emend {

std::string run_isolated(const std::function<std::string()>&, std::chrono::seconds) {
  throw Error(ErrorCode::kUnsupported, "its reader cannot run in WebAssembly");
}

}  // namespace emend
