#include "support/version.h"

namespace emend {

const char* version_text() { return EMEND_VERSION_TEXT; }

}  // namespace emend
