#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "distance/alphabet.h"

namespace emend {

inline constexpr size_t kBlockBits = 64;
inline constexpr size_t kMaxMaskTableBytes = size_t{256} << 20;

// For each letter, the places where a pattern has it or kAnyLetter: place i is bit i % 64 of block
// i / 64. Every bit-parallel algorithm starts from this table.
class PatternMasks {
 public:
  // Throws an Error if the table would pass kMaxMaskTableBytes.
  explicit PatternMasks(std::u32string_view pattern);

  std::span<const uint64_t> of(char32_t letter) const { return row(alphabet_.number_of(letter)); }
  std::span<const uint64_t> row(size_t letter_number) const {
    return {masks_.data() + letter_number * blocks_, blocks_};
  }

  size_t length() const { return length_; }
  size_t blocks() const { return blocks_; }  // At least 1.
  const Alphabet& alphabet() const { return alphabet_; }

 private:
  Alphabet alphabet_;
  size_t length_;
  size_t blocks_;
  std::vector<uint64_t> masks_;
};

inline bool test_bit(std::span<const uint64_t> blocks, size_t place) {
  return ((blocks[place / kBlockBits] >> (place % kBlockBits)) & 1U) != 0;
}

}  // namespace emend
