// Myers (1999): Sellers' matrix with each column held as two vectors of bits, the places where it
// rises and where it falls. O(n * m / 64), whatever k is.
#include "distance/bit_column.h"
#include "search/algorithms/adapters.h"

namespace emend {
namespace {

template <bool kSwaps>
class Myers {
 public:
  Myers(std::u32string_view pattern, const FindOptions& options)
      : masks_(pattern), limit_(options.limit) {}

  template <class Log>
  void scan(std::u32string_view line, Log log) {
    const auto report = [&](size_t end, Cost distance) {
      if (distance <= limit_) {
        log.match(end, distance);
      }
    };
    if (masks_.blocks() == 1) {  // The column then stays in registers.
      std::array<BitColumn<kSwaps>, 1> column;
      run(line, column, report);
    } else {
      blocks_.assign(masks_.blocks(), {});
      run(line, blocks_, report);
    }
    log.count(&SearchStatistics::steps, line.size() * masks_.blocks());
  }

  std::string explain(std::u32string_view sample) {
    Table table("columns");
    table.row("letter").cell("rises").cell("falls").cell("distance");
    blocks_.assign(masks_.blocks(), {});
    run(sample, blocks_, [&](size_t end, Cost distance) {
      std::vector<uint64_t> rises;
      std::vector<uint64_t> falls;
      for (const auto& block : blocks_) {
        rises.push_back(block.rises());
        falls.push_back(block.falls());
      }
      table.row(shown(sample[end - 1]))
          .cell(shown_bits(rises, masks_.length()))
          .cell(shown_bits(falls, masks_.length()))
          .cell(distance);
    });
    return mask_table(masks_) + table.text();
  }

 private:
  template <class Column, class Visit>
  void run(std::u32string_view line, Column& column, Visit visit) const {
    const size_t last_row = (masks_.length() - 1) % kBlockBits;
    Cost distance = masks_.length();
    for (size_t place = 0; place < line.size(); ++place) {
      const auto matches = masks_.of(line[place]);
      // The new last cell is its upper left neighbour plus the diagonal step.
      distance +=
          ((column.back().falls() >> last_row) & 1U) - ((column.back().rises() >> last_row) & 1U);
      ColumnCarry carry = kFreeTop;
      for (size_t block = 0; block < column.size(); ++block) {
        column[block].advance(matches[block], carry);
      }
      distance += column.back().diagonal_step(last_row);
      visit(place + 1, distance);
    }
  }

  PatternMasks masks_;
  Cost limit_;
  std::vector<BitColumn<kSwaps>> blocks_;
};

}  // namespace

std::unique_ptr<Scanner> make_myers_scanner(Patterns patterns, const FindOptions& options) {
  if (options.costs.metric == Metric::kOsa) {
    return std::make_unique<ScanEach<Myers<true>>>(patterns, options);
  }
  return std::make_unique<ScanEach<Myers<false>>>(patterns, options);
}

}  // namespace emend
