#include "support/simd.h"

#include <algorithm>

#include "support/locations.h"

namespace emend {
namespace {

SimdLevel supported_level() {
#if defined(__x86_64__)
  if (__builtin_cpu_supports("sse4.2") && __builtin_cpu_supports("pclmul") &&
      __builtin_cpu_supports("aes")) {
    const bool wide = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") &&
                      __builtin_cpu_supports("fma");
    return wide ? SimdLevel::kAvx2 : SimdLevel::kSse4;
  }
#endif
  return SimdLevel::kPortable;
}

SimdLevel allowed_level() {
  const std::string_view name = environment_value("EMEND_SIMD");
  if (name == "portable") return SimdLevel::kPortable;
  return name == "sse4" ? SimdLevel::kSse4 : SimdLevel::kAvx2;
}

}  // namespace

SimdLevel simd_level() {
  static const SimdLevel level = std::min(supported_level(), allowed_level());
  return level;
}

}  // namespace emend
