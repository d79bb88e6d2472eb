#pragma once

#include <cstdint>
#include <string_view>

namespace emend {

// XXH3, 64 bits. The same on every machine, so it may be stored.
uint64_t hash_bytes(std::string_view bytes);

// Spreads the bits of `value` over the whole word, for hash tables.
constexpr uint64_t mix_bits(uint64_t value) {
  value *= 0x9E3779B97F4A7C15;
  return value ^ (value >> 32);
}

}  // namespace emend
