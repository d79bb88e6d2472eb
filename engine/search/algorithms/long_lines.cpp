// A long line passes the filters whole for the sake of one match. So, for one pattern, the
// algorithm is given only the stretches where one of its pieces may stand.
#include <utility>

#include "search/algorithms/adapters.h"

namespace emend {
namespace {

constexpr size_t kShortestProbedLine = 512;
constexpr size_t kMostProbedPieces = 8;  // Each takes a pass over the line.
constexpr size_t kBlockLetters = 32;

// Whether the piece's first, middle and last letters are in place at one of a block's starts. It
// has no branch, so that the compiler can use vectors.
bool may_start_in_block(std::u32string_view piece, const char32_t* block) {
  const size_t middle = piece.size() / 2;
  const size_t last = piece.size() - 1;
  uint32_t hits = 0;
  for (size_t start = 0; start < kBlockLetters; ++start) {
    hits += ((block[start] ^ piece.front()) | (block[start + middle] ^ piece[middle]) |
             (block[start + last] ^ piece[last])) == 0;
  }
  return hits > 0;
}

class LongLineScanner final : public Scanner {
 public:
  LongLineScanner(std::unique_ptr<Scanner> verifier, std::vector<std::u32string_view> pieces,
                  size_t longest_match)
      : verifier_(std::move(verifier)), pieces_(std::move(pieces)), reach_(longest_match) {}

  void scan(std::u32string_view line, std::vector<MatchEnd>& ends,
            SearchStatistics* statistics) override {
    if (line.size() < kShortestProbedLine) return verifier_->scan(line, ends, statistics);
    size_t begin = 0;
    size_t end = 0;
    const auto verify = [&] { scan_stretch(*verifier_, 0, line, begin, end, ends, statistics); };
    for (size_t block = 0; block < line.size(); block += kBlockLetters) {
      if (!first_block_may_hold_piece(line.substr(block))) continue;
      if (block > end + reach_) {
        verify();
        begin = block - reach_;
      }
      end = block + kBlockLetters + reach_;
    }
    verify();
  }

  std::string explain(std::u32string_view sample) override { return verifier_->explain(sample); }

 private:
  bool first_block_may_hold_piece(std::u32string_view rest) const {
    return std::ranges::any_of(pieces_, [&](std::u32string_view piece) {
      // Probing the last blocks would read past the line.
      return rest.size() < kBlockLetters + piece.size() || may_start_in_block(piece, rest.data());
    });
  }

  std::unique_ptr<Scanner> verifier_;
  std::vector<std::u32string_view> pieces_;
  size_t reach_;
};

}  // namespace

std::unique_ptr<Scanner> make_long_line_scanner(Patterns patterns, const FindOptions& options) {
  auto scanner = make_scanner(patterns, options);
  auto pieces = necessary_pieces(patterns.front(), options);
  if (pieces.empty() || pieces.size() > kMostProbedPieces) return scanner;
  return std::make_unique<LongLineScanner>(std::move(scanner), std::move(pieces),
                                           patterns.front().size() + options.most_edits());
}

}  // namespace emend
