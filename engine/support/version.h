#pragma once

namespace emend {

// "MAJOR.MINOR.PATCH".
const char* version_text();

}  // namespace emend
