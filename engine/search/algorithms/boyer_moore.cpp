// Boyer and Moore (1977). Compares from the right, and shifts by the greater of what the mismatched
// letter and the matched suffix allow. About n / m comparisons on most text, and O(n) at worst with
// Galil's rule (1979).
#include "distance/alphabet.h"
#include "search/algorithms/adapters.h"

namespace emend {
namespace {

// For each shift, how many of the pattern's last letters stay equal when it is shifted against
// itself.
std::vector<size_t> self_overlaps(std::u32string_view pattern) {
  const std::u32string reversed(pattern.rbegin(), pattern.rend());
  std::vector<size_t> overlaps(reversed.size());
  // The shift whose overlap reaches furthest: within it, earlier answers repeat.
  size_t furthest = 0;
  for (size_t shift = 1; shift < reversed.size(); ++shift) {
    const size_t reach = furthest + overlaps[furthest];
    size_t overlap = shift < reach ? std::min(reach - shift, overlaps[shift - furthest]) : 0;
    while (shift + overlap < reversed.size() && reversed[overlap] == reversed[shift + overlap]) {
      ++overlap;
    }
    overlaps[shift] = overlap;
    furthest = shift + overlap > reach ? shift : furthest;
  }
  return overlaps;
}

// By the number of letters matched, the least shift that agrees with them and puts another letter
// before them.
std::vector<size_t> good_suffix_shifts(std::u32string_view pattern) {
  const size_t length = pattern.size();
  const std::vector<size_t> overlaps = self_overlaps(pattern);
  std::vector<size_t> shifts(length + 1, length);
  // Shifts that leave only a prefix under the suffix.
  for (size_t matched = 1; matched <= length; ++matched) {
    const bool is_border = matched < length && overlaps[length - matched] == matched;
    shifts[matched] = is_border ? length - matched : shifts[matched - 1];
  }
  for (size_t shift = 1; shift < length; ++shift) {
    shifts[overlaps[shift]] = std::min(shifts[overlaps[shift]], shift);
  }
  return shifts;
}

class BoyerMoore {
 public:
  BoyerMoore(std::u32string_view pattern, const FindOptions& /*options*/)
      : pattern_(pattern),
        alphabet_(pattern),
        bad_character_(alphabet_.rows(), pattern.size()),
        good_suffix_(good_suffix_shifts(pattern)) {
    for (size_t place = 0; place < pattern.size(); ++place) {
      bad_character_[alphabet_.number_of(pattern[place])] = pattern.size() - 1 - place;
    }
  }

  template <class Log>
  void scan(std::u32string_view line, Log log) const {
    const size_t length = pattern_.size();
    size_t unknown = length;  // After a match, only the letters shifted in need comparing.
    for (size_t end = length; end <= line.size();) {
      size_t matched = 0;
      while (matched < unknown &&
             log.compare(pattern_[length - 1 - matched], line[end - 1 - matched])) {
        ++matched;
      }
      if (matched == unknown) {
        log.match(end);
        unknown = good_suffix_[length];
        end += unknown;
      } else {
        const size_t from_end = bad_character_[alphabet_.number_of(line[end - 1 - matched])];
        end += std::max(good_suffix_[matched], from_end - std::min(from_end, matched));
        unknown = length;
      }
    }
  }

  std::string explain(std::u32string_view /*sample*/) const {
    Table bad("bad-character shifts (less the letters matched)");
    bad.row("letter")
        .cell("other")
        .letter_cells(alphabet_.letters())
        .row("shift")
        .cells(bad_character_);
    Table good("good-suffix shifts");
    good.row("matched");
    for (size_t matched = 0; matched < good_suffix_.size(); ++matched) {
      good.cell(matched);
    }
    return bad.text() + good.row("shift").cells(good_suffix_).text();
  }

 private:
  std::u32string_view pattern_;
  Alphabet alphabet_;
  // By letter number: how far from the end the letter last occurs.
  std::vector<size_t> bad_character_;
  std::vector<size_t> good_suffix_;
};

}  // namespace

std::unique_ptr<Scanner> make_boyer_moore_scanner(Patterns patterns, const FindOptions& options) {
  return std::make_unique<ScanEach<BoyerMoore>>(patterns, options);
}

}  // namespace emend
