#pragma once

// Rows of floats in the compiler's vector type. Sums are made in a fixed order, so a model that is
// learned with them has the same bytes whatever the optimiser does.

#include <array>
#include <cstddef>

namespace emend::ranking {

inline constexpr size_t kLaneCount = 4;
using Lanes = float __attribute__((vector_size(kLaneCount * sizeof(float))));

template <size_t Size>
struct FloatRow {
  static_assert(Size % kLaneCount == 0);
  static constexpr size_t kBlocks = Size / kLaneCount;

  float at(size_t index) const { return blocks[index / kLaneCount][index % kLaneCount]; }
  void set(size_t index, float value) { blocks[index / kLaneCount][index % kLaneCount] = value; }

  void add(const FloatRow& other, float factor = 1) {
#pragma GCC unroll 16
    for (size_t block = 0; block < kBlocks; ++block) blocks[block] += other.blocks[block] * factor;
  }

  float dot(const FloatRow& other) const {
    Lanes even{};
    Lanes odd{};
#pragma GCC unroll 16
    for (size_t block = 0; block < kBlocks; block += 2) {
      even += blocks[block] * other.blocks[block];
      odd += blocks[block + 1] * other.blocks[block + 1];
    }
    even += odd;
    return (even[0] + even[1]) + (even[2] + even[3]);
  }

  Lanes blocks[kBlocks]{};  // NOLINT(modernize-avoid-c-arrays): std::array drops the attribute.
};

}  // namespace emend::ranking
