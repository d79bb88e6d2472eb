#pragma once

// Run-time choice among kernels written with Highway.
//
// Only Highway's headers are used: loading its library calibrates a timer, which takes longer than
// all the rest of start-up. A kernel lives in a file named *_simd.cpp that includes this header
// first, then <hwy/foreach_target.h> and <hwy/highway.h>, and picks its version once with
// EMEND_SIMD_SELECT. EMEND_SIMD=portable or =sse4 in the environment caps the choice, for tests.

#define HWY_IS_DEBUG_BUILD 0  // Its assertions call into the library.
#define HWY_DISABLED_TARGETS (HWY_SSSE3 | HWY_AVX3 | HWY_AVX3_DL | HWY_SVE | HWY_SVE2)

#if defined(__x86_64__)
#define EMEND_SIMD_SELECT(kernel)                                 \
  ::emend::select_kernel<decltype(&HWY_STATIC_DISPATCH(kernel))>( \
      HWY_CHOOSE_AVX2(kernel), HWY_CHOOSE_SSE4(kernel), &HWY_STATIC_DISPATCH(kernel))
#else
#define EMEND_SIMD_SELECT(kernel) (&HWY_STATIC_DISPATCH(kernel))
#endif

namespace emend {

enum class SimdLevel { kPortable, kSse4, kAvx2 };

SimdLevel simd_level();

template <typename Kernel>
Kernel select_kernel(Kernel avx2, Kernel sse4, Kernel portable) {
  if (avx2 != nullptr && simd_level() >= SimdLevel::kAvx2) return avx2;
  if (sse4 != nullptr && simd_level() >= SimdLevel::kSse4) return sse4;
  return portable;
}

}  // namespace emend
