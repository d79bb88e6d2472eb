#include "support/simd.h"

#include <cstdlib>

#include "common/environment.h"

namespace emend::test {

// Else the runs for the narrower kernels would only repeat the widest.
BOOST_AUTO_TEST_CASE(the_environment_caps_the_kernels) {
  const char* setting = std::getenv("EMEND_SIMD");
  const std::string_view cap = setting != nullptr ? setting : "";
  const std::string_view chosen = select_kernel<const char*>("avx2", "sse4", "portable");
  BOOST_TEST((cap.empty() || chosen == cap || chosen == "portable"), chosen);
  BOOST_TEST(select_kernel<const char*>(nullptr, nullptr, "portable") == "portable");
}

}  // namespace emend::test
