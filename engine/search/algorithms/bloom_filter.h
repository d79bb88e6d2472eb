#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numbers>
#include <vector>

namespace emend {

// A set that may claim a key it was never given, but never forgets one (Bloom, 1970).
class BloomFilter {
 public:
  // The smallest filter that errs at about `false_positive_rate`, between 0 and 1, once it holds
  // `keys` keys.
  BloomFilter(size_t keys, double false_positive_rate) {
    constexpr double kLn2 = std::numbers::ln2;
    const double bits_per_key = -std::log(false_positive_rate) / (kLn2 * kLn2);
    bits_.resize(static_cast<size_t>(
        std::ceil(bits_per_key * static_cast<double>(std::max<size_t>(keys, 1)))));
    hash_count_ = static_cast<size_t>(std::max(1L, std::lround(bits_per_key * kLn2)));
  }

  void insert(uint64_t key) {
    for (size_t probe = 0; probe < hash_count_; ++probe) {
      bits_[place(key, probe)] = true;
    }
  }

  bool may_contain(uint64_t key) const {
    for (size_t probe = 0; probe < hash_count_; ++probe) {
      if (!bits_[place(key, probe)]) {
        return false;
      }
    }
    return true;
  }

  size_t bit_count() const { return bits_.size(); }
  size_t hash_count() const { return hash_count_; }

 private:
  static uint64_t scramble(uint64_t key, uint64_t odd_multiplier) {
    key = (key + 1) * odd_multiplier;
    return ((key ^ (key >> 32)) * odd_multiplier) >> 16;
  }

  // Double hashing: two hashes give all the probes. The cubic term keeps them apart when the stride
  // shares a factor with the size (Dillinger and Manolios, 2004).
  size_t place(uint64_t key, size_t probe) const {
    const uint64_t first = scramble(key, 0x9E37'79B9'7F4A'7C15);
    const uint64_t stride = scramble(key, 0xD6E8'FEB8'6659'FD93);
    return (first + probe * stride + (probe * probe * probe - probe) / 6) % bits_.size();
  }

  std::vector<bool> bits_;
  size_t hash_count_;
};

}  // namespace emend
