// Shift-Or, of Baeza-Yates and Gonnet (1992): Shift-And with every bit inverted. The zero that a
// shift brings in then starts the new attempt for free, which leaves two operations a letter.
// O(n * m / 64).
#include <functional>
#include <iterator>

#include "search/algorithms/adapters.h"

namespace emend {
namespace {

class ShiftOr {
 public:
  ShiftOr(std::u32string_view pattern, const FindOptions& /*options*/)
      : masks_(pattern), failed_(masks_.blocks()) {
    for (size_t number = 0; number < masks_.alphabet().rows(); ++number) {
      std::ranges::transform(masks_.row(number), std::back_inserter(mismatches_), std::bit_not{});
    }
  }

  template <class Log>
  void scan(std::u32string_view line, Log log) {
    std::ranges::fill(failed_, ~uint64_t{0});
    size_t end = 0;
    for (const char32_t letter : line) {
      const uint64_t* mismatch = &mismatches_[masks_.alphabet().number_of(letter) * failed_.size()];
      for (size_t block = failed_.size() - 1; block > 0; --block) {
        failed_[block] = (failed_[block] << 1) | (failed_[block - 1] >> 63) | mismatch[block];
      }
      failed_[0] = (failed_[0] << 1) | mismatch[0];
      log.count(&SearchStatistics::steps, failed_.size());
      ++end;
      if (!test_bit(failed_, masks_.length() - 1)) {
        log.match(end);
      }
    }
  }

  std::string explain(std::u32string_view /*sample*/) const { return mask_table(masks_, true); }

 private:
  PatternMasks masks_;
  std::vector<uint64_t> failed_;      // Bit i: the pattern's first i + 1 letters do not end here.
  std::vector<uint64_t> mismatches_;  // The masks, inverted.
};

}  // namespace

std::unique_ptr<Scanner> make_shift_or_scanner(Patterns patterns, const FindOptions& options) {
  return std::make_unique<ScanEach<ShiftOr>>(patterns, options);
}

}  // namespace emend
