#include "support/size_limit.h"

#include "support/error.h"

namespace emend {

void SizeLimit::refuse(const std::string& what) const {
  std::string message = what + ": larger than the limit of " + std::to_string(bytes >> 20);
  message.append(" MiB for ").append(subject);
  if (!advice.empty()) message.append("; ").append(advice);
  throw Error(ErrorCode::kLimitExceeded, message);
}

}  // namespace emend
