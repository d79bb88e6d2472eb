#pragma once

// A search too short to pay for a choice of kernel at run time. Every x86-64 processor has SSE2.

#include <bit>
#include <cstdint>

#include "support/bytes.h"

#if defined(__SSE2__)
#include <emmintrin.h>
#endif

namespace emend {

inline constexpr uint32_t kByteBlockSize = 16;

inline uint32_t find_in_block_portably(const char* block, uint8_t wanted) {
  for (uint32_t first = 0; first < kByteBlockSize; first += sizeof(uint64_t)) {
    if (const uint64_t hits = mark_equal_bytes(load_unaligned<uint64_t>(block + first), wanted)) {
      return first + std::countr_zero(hits) / 8;
    }
  }
  return kByteBlockSize;
}

// The first place of `wanted` in kByteBlockSize readable bytes, or kByteBlockSize.
inline uint32_t find_in_block(const char* block, uint8_t wanted) {
#if defined(__SSE2__)
  const __m128i equal =
      _mm_cmpeq_epi8(load_unaligned<__m128i>(block), _mm_set1_epi8(static_cast<char>(wanted)));
  const auto places = static_cast<uint32_t>(_mm_movemask_epi8(equal));
  return places == 0 ? kByteBlockSize : std::countr_zero(places);
#else
  return find_in_block_portably(block, wanted);
#endif
}

}  // namespace emend
