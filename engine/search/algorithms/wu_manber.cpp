// Bitap with errors, of Wu and Manber (1992): a Shift-And state for each number of edits from 0 to
// k, each fed by the one below it. O(n * k * m / 64).
#include "search/algorithms/adapters.h"

namespace emend {
namespace {

class WuManber {
 public:
  WuManber(std::u32string_view pattern, const FindOptions& options)
      : masks_(pattern),
        metric_(options.costs.metric),
        edits_(std::min<Cost>(options.limit, pattern.size())) {}

  template <class Log>
  void scan(std::u32string_view line, Log log) {
    restart();
    for (size_t place = 0; place < line.size(); ++place) {
      advance(line[place]);
      for (size_t edits = 0; edits <= edits_; ++edits) {
        if (test_bit(level(now_, edits), masks_.length() - 1)) {
          log.match(place + 1, edits);
          break;
        }
      }
    }
    log.count(&SearchStatistics::steps, line.size() * now_.size());
  }

  std::string explain(std::u32string_view sample) {
    Table table("states after each letter, for 0 to " + std::to_string(edits_) + " edits");
    restart();
    for (const char32_t letter : sample) {
      advance(letter);
      table.row(shown(letter));
      for (size_t edits = 0; edits <= edits_; ++edits) {
        table.cell(shown_bits(level(now_, edits), masks_.length()));
      }
    }
    return mask_table(masks_) + table.text();
  }

 private:
  using Levels = std::vector<uint64_t>;
  using Bits = std::span<const uint64_t>;

  std::span<uint64_t> level(Levels& levels, size_t edits) const {
    return std::span(levels).subspan(edits * masks_.blocks(), masks_.blocks());
  }

  // One block of `bits` moved on by `places`. The empty prefix, which always matches, comes in from
  // below.
  static uint64_t shifted(Bits bits, size_t block, unsigned places = 1, uint64_t incoming = 1) {
    return (bits[block] << places) |
           (block > 0 ? bits[block - 1] >> (kBlockBits - places) : incoming);
  }

  void restart() {
    now_.assign((edits_ + 1) * masks_.blocks(), 0);
    before_ = swapping_ = now_;
    for (size_t edits = 1; edits <= edits_ && metric_ != Metric::kHamming; ++edits) {
      for (size_t block = 0; block < masks_.blocks(); ++block) {
        level(now_, edits)[block] = shifted(level(now_, edits - 1), block);
      }
    }
  }

  void advance(char32_t letter) {
    std::swap(now_, before_);
    const Bits mask = masks_.of(letter);
    for (size_t edits = 0; edits <= edits_; ++edits) {
      for (size_t block = 0; block < mask.size(); ++block) {
        const uint64_t matched = shifted(level(before_, edits), block) & mask[block];
        level(now_, edits)[block] =
            matched | (edits > 0 ? by_one_more_edit(edits, block, mask) : 0);
      }
    }
  }

  uint64_t by_one_more_edit(size_t edits, size_t block, Bits mask) {
    const Bits cheaper = level(before_, edits - 1);
    uint64_t reached = shifted(cheaper, block);  // A substitution.
    if (metric_ != Metric::kHamming) {
      // An insertion, a deletion.
      reached |= cheaper[block] | shifted(level(now_, edits - 1), block);
    }
    if (metric_ == Metric::kOsa) {
      uint64_t& swapping = level(swapping_, edits)[block];
      reached |= swapping & shifted(mask, block, 1, 0);
      swapping = shifted(cheaper, block, 2, 0b10) & mask[block];
    }
    return reached;
  }

  PatternMasks masks_;
  Metric metric_;
  size_t edits_;
  // Bit i of level d: the pattern's first i + 1 letters end here with at most d edits.
  Levels now_;
  Levels before_;
  Levels swapping_;  // Bit i: letter i came one place early.
};

}  // namespace

std::unique_ptr<Scanner> make_wu_manber_scanner(Patterns patterns, const FindOptions& options) {
  return std::make_unique<ScanEach<WuManber>>(patterns, options);
}

}  // namespace emend
