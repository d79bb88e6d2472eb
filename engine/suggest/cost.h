#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace emend::ranking {

// -ln(probability) in eighths. Integers make sums exact, so ties break alike on every machine.
using Cost = int32_t;

inline constexpr Cost kCostsPerNat = 8;
// Above every real cost, yet a few of them add up within 16 bits.
inline constexpr Cost kNever = 4000;
inline constexpr Cost kMaxByteCost = 255;

constexpr Cost from_nats(double nats) {
  const double scaled = nats * kCostsPerNat;
  return static_cast<Cost>(scaled < 0 ? scaled - 0.5 : scaled + 0.5);
}

constexpr double to_nats(Cost cost) { return static_cast<double>(cost) / kCostsPerNat; }

inline Cost cost_of_probability(double probability) {
  return probability > 0 ? from_nats(-std::log(probability)) : kNever;
}

constexpr uint8_t to_byte(Cost cost) {
  return static_cast<uint8_t>(std::clamp(cost, 0, kMaxByteCost));
}

// A factor in 64ths.
struct Weight {
  Cost sixty_fourths = 0;

  constexpr Weight() = default;
  constexpr explicit Weight(double factor) : sixty_fourths(from_nats(factor * 8)) {}
  constexpr Cost operator()(Cost cost) const { return (cost * sixty_fourths) >> 6; }
};

}  // namespace emend::ranking
