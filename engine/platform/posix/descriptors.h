#pragma once

#include <string_view>

namespace emend {

// Returns false, with the cause in errno, unless all is written.
bool write_all(int descriptor, std::string_view bytes);

}  // namespace emend
