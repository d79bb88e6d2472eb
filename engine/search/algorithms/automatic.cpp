// What `auto` runs on the lines that its filters leave: the fastest algorithm that can do the
// search in linear time. With many patterns and edits, one pass of Aho-Corasick over their pieces
// says which to try, and where.
#include <utility>

#include "search/algorithms/adapters.h"
#include "search/keyword_trie.h"

namespace emend {
namespace {

class PieceScanner final : public Scanner {
 public:
  PieceScanner(Patterns patterns, const FindOptions& options)
      : patterns_(patterns),
        options_(options),
        verifiers_(patterns.size()),
        windows_(patterns.size()),
        trie_(collect_pieces()) {}

  void scan(std::u32string_view line, std::vector<MatchEnd>& ends,
            SearchStatistics* statistics) override {
    const auto verify = [&](size_t pattern) {
      const Window window = std::exchange(windows_[pattern], {});
      scan_stretch(verifier(pattern), pattern, line, window.begin, window.end, ends, statistics);
    };
    open_ = without_pieces_;
    for (const size_t pattern : without_pieces_) {
      windows_[pattern] = {0, line.size()};
    }
    KeywordTrie::State state = KeywordTrie::kRoot;
    for (size_t end = 1; end <= line.size(); ++end) {
      state = trie_.next(state, line[end - 1]);
      trie_.for_each_keyword(state, [&](size_t piece) {
        const size_t pattern = owners_[piece];
        const size_t reach = patterns_[pattern].size() + options_.most_edits();
        const size_t begin = end - std::min(end, reach);
        if (windows_[pattern].end == 0) {
          open_.push_back(pattern);
        } else if (windows_[pattern].end < begin) {
          verify(pattern);
        }
        windows_[pattern] = {windows_[pattern].end == 0 ? begin : windows_[pattern].begin,
                             end + reach};
      });
    }
    std::ranges::for_each(open_, verify);
  }

  std::string explain(std::u32string_view /*sample*/) override {
    Table table("pieces, found by aho-corasick and verified by " +
                std::string(algorithm_name(options_.algorithm)));
    for (const std::u32string& pattern : patterns_) {
      table.row(shown(pattern));
      for (const std::u32string_view piece : necessary_pieces(pattern, options_)) {
        table.cell(shown(piece));
      }
    }
    return table.text();
  }

 private:
  // The stretch of the line, around pieces found so far, that is still to be verified.
  struct Window {
    size_t begin = 0;
    size_t end = 0;
  };

  std::vector<std::u32string> collect_pieces() {
    std::vector<std::u32string> keywords;
    for (size_t index = 0; index < patterns_.size(); ++index) {
      const auto pieces = necessary_pieces(patterns_[index], options_);
      keywords.insert(keywords.end(), pieces.begin(), pieces.end());
      owners_.resize(keywords.size(), index);
      if (pieces.empty()) {
        without_pieces_.push_back(index);
      }
    }
    return keywords;
  }

  Scanner& verifier(size_t pattern) {
    if (!verifiers_[pattern]) {
      verifiers_[pattern] = make_scanner(patterns_.subspan(pattern, 1), options_);
    }
    return *verifiers_[pattern];
  }

  Patterns patterns_;
  FindOptions options_;
  std::vector<std::unique_ptr<Scanner>> verifiers_;  // Each is built when first needed.
  std::vector<Window> windows_;
  std::vector<size_t> owners_;  // The pattern of each piece.
  std::vector<size_t> without_pieces_;
  std::vector<size_t> open_;  // The patterns that have a window in this line.
  KeywordTrie trie_;
};

}  // namespace

Algorithm best_algorithm(Patterns patterns, const FindOptions& options) {
  if (options.most_edits() == 0 && patterns.size() != 1) {
    return Algorithm::kAhoCorasick;
  }
  if (options.most_edits() == 0) {
    return has_wildcard(patterns.front()) ? Algorithm::kShiftOr : Algorithm::kKmp;
  }
  if (!options.costs.is_unit() || options.costs.metric == Metric::kDamerau) {
    return Algorithm::kSellers;
  }
  return options.costs.metric == Metric::kHamming ? Algorithm::kWuManber : Algorithm::kMyers;
}

std::unique_ptr<Scanner> make_automatic_scanner(Patterns patterns, const FindOptions& options) {
  FindOptions chosen = options;
  chosen.algorithm = best_algorithm(patterns, options);
  if (options.limit > 0 && patterns.size() > 1) {
    return std::make_unique<PieceScanner>(patterns, chosen);
  }
  return patterns.size() == 1 ? make_long_line_scanner(patterns, chosen)
                              : make_scanner(patterns, chosen);
}

}  // namespace emend
