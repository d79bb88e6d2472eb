// Tries the pattern at every start, and gives a start up at one mismatch too many. O(n * m) at
// worst.
#include "search/algorithms/adapters.h"

namespace emend {
namespace {

class Naive {
 public:
  Naive(std::u32string_view pattern, const FindOptions& options)
      : pattern_(pattern), limit_(options.limit) {}

  template <class Log>
  void scan(std::u32string_view line, Log log) const {
    for (size_t start = 0; start + pattern_.size() <= line.size(); ++start) {
      Cost mismatches = 0;
      for (size_t place = 0; place < pattern_.size() && mismatches <= limit_; ++place) {
        mismatches += log.compare(pattern_[place], line[start + place]) ? 0U : 1U;
      }
      if (mismatches <= limit_) {
        log.match(start + pattern_.size(), mismatches);
      }
    }
  }

  static std::string explain(std::u32string_view /*sample*/) {
    return "no tables: the pattern is compared with the text at every start\n";
  }

 private:
  std::u32string_view pattern_;
  Cost limit_;
};

}  // namespace

std::unique_ptr<Scanner> make_naive_scanner(Patterns patterns, const FindOptions& options) {
  return std::make_unique<ScanEach<Naive>>(patterns, options);
}

}  // namespace emend
