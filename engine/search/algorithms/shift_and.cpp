// Shift-And: bit i of the state says that the pattern's first i + 1 letters end here. A letter
// moves every bit on, starts a new attempt, and keeps the bits that its mask allows. O(n * m / 64).
#include "search/algorithms/adapters.h"

namespace emend {
namespace {

class ShiftAnd {
 public:
  ShiftAnd(std::u32string_view pattern, const FindOptions& /*options*/) : masks_(pattern) {}

  template <class Log>
  void scan(std::u32string_view line, Log log) {
    prefixes_.assign(masks_.blocks(), 0);
    for (size_t place = 0; place < line.size(); ++place) {
      const auto mask = masks_.of(line[place]);
      uint64_t carry = 1;
      for (size_t block = 0; block < mask.size(); ++block) {
        const uint64_t before = prefixes_[block];
        prefixes_[block] = ((before << 1) | carry) & mask[block];
        carry = before >> 63;
      }
      if (test_bit(prefixes_, masks_.length() - 1)) {
        log.match(place + 1);
      }
    }
    log.count(&SearchStatistics::steps, line.size() * masks_.blocks());
  }

  std::string explain(std::u32string_view /*sample*/) const { return mask_table(masks_); }

 private:
  PatternMasks masks_;
  std::vector<uint64_t> prefixes_;
};

}  // namespace

std::unique_ptr<Scanner> make_shift_and_scanner(Patterns patterns, const FindOptions& options) {
  return std::make_unique<ScanEach<ShiftAnd>>(patterns, options);
}

}  // namespace emend
