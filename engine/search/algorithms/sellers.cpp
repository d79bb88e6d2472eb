// Sellers (1980): the edit matrix with a top row of zeros, so that a match may start anywhere. Its
// bottom row is the least distance at each end. O(n * m), for every metric and any weights.
#include "distance/edit_columns.h"
#include "search/algorithms/adapters.h"

namespace emend {
namespace {

class Sellers {
 public:
  Sellers(std::u32string_view pattern, const FindOptions& options)
      : pattern_(pattern),
        limit_(std::min(options.limit, kNoLimit - 1)),
        columns_(pattern, options.costs, EditColumns::Start::kFree) {}

  template <class Log>
  void scan(std::u32string_view line, Log log) {
    columns_.restart();
    for (size_t place = 0; place < line.size(); ++place) {
      columns_.advance(line[place]);
      if (columns_.cost() <= limit_) {
        log.match(place + 1, columns_.cost());
      }
    }
    log.count(&SearchStatistics::comparisons, line.size() * pattern_.size());
  }

  std::string explain(std::u32string_view sample) {
    columns_.restart();
    std::vector<CostColumn> matrix{columns_.column()};
    for (const char32_t letter : sample) {
      columns_.advance(letter);
      matrix.push_back(columns_.column());
    }
    Table table("matrix (its last row is the least distance at each end)");
    table.row("").cell("").letter_cells(sample);
    for (size_t row = 0; row <= pattern_.size(); ++row) {
      table.row(row == 0 ? "" : shown(pattern_[row - 1]));
      for (const CostColumn& column : matrix) {
        table.cell(column.at(row) < kNoLimit ? std::to_string(column.at(row)) : "-");
      }
    }
    return table.text();
  }

 private:
  std::u32string_view pattern_;
  Cost limit_;
  EditColumns columns_;
};

}  // namespace

std::unique_ptr<Scanner> make_sellers_scanner(Patterns patterns, const FindOptions& options) {
  return std::make_unique<ScanEach<Sellers>>(patterns, options);
}

}  // namespace emend
