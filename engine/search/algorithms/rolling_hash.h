#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "search/options.h"

namespace emend {

// Reads a window of letters as a number in some base, modulo another, and slides it in constant
// time.
class RollingHash {
 public:
  RollingHash(const HashOptions& options, size_t width)
      : base_(options.base % options.modulus), modulus_(options.modulus), width_(width) {
    for (size_t place = 1; place < width; ++place) {
      leading_power_ = leading_power_ * base_ % modulus_;
    }
  }

  size_t width() const { return width_; }

  // Of the first width() letters.
  uint64_t of(std::u32string_view letters) const {
    uint64_t hash = 0;
    for (const char32_t letter : letters.substr(0, width_)) {
      hash = append(hash, letter);
    }
    return hash;
  }

  // Calls `visit(start, hash)` for every window of `text`.
  template <class Visit>
  void slide(std::u32string_view text, Visit visit) const {
    uint64_t hash = of(text);
    for (size_t start = 0; start + width_ <= text.size(); ++start) {
      if (start > 0) {
        hash = append(
            (hash + modulus_ - digit(text[start - 1]) * leading_power_ % modulus_) % modulus_,
            text[start + width_ - 1]);
      }
      visit(start, hash);
    }
  }

  std::string description() const {
    return "base " + std::to_string(base_) + ", modulus " + std::to_string(modulus_) +
           ", window of " + std::to_string(width_) + ", leading power " +
           std::to_string(leading_power_) + '\n';
  }

 private:
  // Counted from '0', so that in base 10 a string of digits hashes as the number that it spells.
  uint64_t digit(char32_t letter) const { return (letter + (modulus_ - 1) * U'0') % modulus_; }
  uint64_t append(uint64_t hash, char32_t letter) const {
    return (hash * base_ + digit(letter)) % modulus_;
  }

  uint64_t base_;
  uint64_t modulus_;  // At most kMaxHashModulus, so that products fit.
  size_t width_;
  uint64_t leading_power_ = 1;
};

}  // namespace emend
