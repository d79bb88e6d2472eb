// Knuth, Morris and Pratt (1977). After a mismatch, the letters already matched tell how much of
// the pattern still fits, so the text is never read twice. At most 2n comparisons.
#include "search/algorithms/adapters.h"

namespace emend {
namespace {

class KnuthMorrisPratt {
 public:
  KnuthMorrisPratt(std::u32string_view pattern, const FindOptions& /*options*/)
      : pattern_(pattern), failure_(pattern.size()) {
    for (size_t place = 1; place < pattern.size(); ++place) {
      failure_[place] = extend(failure_[place - 1], pattern[place], letters_match);
    }
  }

  template <class Log>
  void scan(std::u32string_view line, Log log) const {
    size_t matched = 0;
    for (size_t place = 0; place < line.size(); ++place) {
      matched = extend(matched, line[place],
                       [&](char32_t wanted, char32_t found) { return log.compare(wanted, found); });
      if (matched == pattern_.size()) {
        log.match(place + 1);
        matched = failure_.back();
      }
    }
  }

  std::string explain(std::u32string_view /*sample*/) const {
    return Table("failure function (the longest proper prefix that ends at each letter)")
        .row("letter")
        .letter_cells(pattern_)
        .row("failure")
        .cells(failure_)
        .text();
  }

 private:
  template <class Equal>
  size_t extend(size_t matched, char32_t letter, Equal equal) const {
    for (; !equal(pattern_[matched], letter); matched = failure_[matched - 1]) {
      if (matched == 0) {
        return 0;
      }
    }
    return matched + 1;
  }

  std::u32string_view pattern_;
  std::vector<size_t> failure_;
};

}  // namespace

std::unique_ptr<Scanner> make_kmp_scanner(Patterns patterns, const FindOptions& options) {
  return std::make_unique<ScanEach<KnuthMorrisPratt>>(patterns, options);
}

}  // namespace emend
