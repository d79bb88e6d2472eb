#include "support/error.h"

namespace emend {

void throw_damaged(std::string_view source, std::string_view fault) {
  throw Error(ErrorCode::kBadInput, std::string(source) + ": the file is damaged (" +
                                        std::string(fault) + "); compile it again");
}

}  // namespace emend
