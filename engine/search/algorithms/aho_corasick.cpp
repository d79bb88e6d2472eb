// Aho and Corasick (1975): one pass through a trie with failure links finds all patterns, in O(n +
// matches). A pattern with wildcards enters the trie as its literal pieces. Each piece found votes
// for the start that it implies, and a start that gets the votes of all the pieces is a match
// (Pinter, 1985).
#include "search/algorithms/adapters.h"
#include "search/keyword_trie.h"

namespace emend {
namespace {

class AhoCorasick {
 public:
  AhoCorasick(Patterns patterns, const FindOptions& /*options*/)
      : patterns_(patterns), trie_(split_into_pieces()) {}

  template <class Log>
  void scan(std::u32string_view line, Log log) {
    KeywordTrie::State state = KeywordTrie::kRoot;
    for (size_t end = 1; end <= line.size(); ++end) {
      while (state != KeywordTrie::kRoot &&
             trie_.child(state, line[end - 1]) == KeywordTrie::kRoot) {
        state = trie_.failure(state);
        log.count(&SearchStatistics::steps);
      }
      state = trie_.child(state, line[end - 1]);
      log.count(&SearchStatistics::steps);
      trie_.for_each_keyword(state, [&](size_t index) {
        const Piece& piece = pieces_[index];
        const size_t match_end = end + patterns_[piece.pattern].size() - piece.end;
        if (end >= piece.end && match_end <= line.size() && vote(piece.pattern, end - piece.end)) {
          log.match_of(piece.pattern, match_end);
        }
      });
    }
    for (const size_t pattern : only_wildcards_) {
      for (size_t end = patterns_[pattern].size(); end <= line.size(); ++end) {
        log.match_of(pattern, end);
      }
    }
    line_start_ += line.size();
  }

  std::string explain(std::u32string_view /*sample*/) const {
    Table table("trie of " + std::to_string(trie_.state_count()) + " states");
    table.row("state").cell("letters").cell("failure").cell("finds");
    const std::vector<std::u32string> labels = trie_.state_labels();
    for (KeywordTrie::State state = 0; state < trie_.state_count(); ++state) {
      table.row(std::to_string(state)).cell(shown(labels[state])).cell(trie_.failure(state));
      trie_.for_each_keyword(state, [&](size_t index) {
        const std::u32string& pattern = patterns_[pieces_[index].pattern];
        table.cell(shown(pattern) +
                   (has_wildcard(pattern) ? "[.." + std::to_string(pieces_[index].end) + ']' : ""));
      });
    }
    return table.text();
  }

 private:
  struct Piece {
    size_t pattern;
    size_t end;  // In the pattern.
  };
  struct Votes {
    size_t start = 0;
    size_t count = 0;
  };
  struct Ballot {
    size_t votes_needed;
    std::vector<Votes> open_starts;  // A ring: only the last m starts can still get a vote.
  };

  std::vector<std::u32string> split_into_pieces() {
    std::vector<std::u32string> keywords;
    for (size_t index = 0; index < patterns_.size(); ++index) {
      const std::u32string& pattern = patterns_[index];
      const auto runs = literal_runs(pattern);
      for (const std::u32string_view run : runs) {
        keywords.emplace_back(run);
        pieces_.push_back({index, static_cast<size_t>(run.data() - pattern.data()) + run.size()});
      }
      ballots_.push_back({runs.size(), std::vector<Votes>(runs.size() > 1 ? pattern.size() : 1)});
      if (runs.empty()) {
        only_wildcards_.push_back(index);
      }
    }
    return keywords;
  }

  // Whether this vote was the last one missing.
  bool vote(size_t pattern, size_t start_in_line) {
    Ballot& ballot = ballots_[pattern];
    const size_t start = line_start_ + start_in_line;
    Votes& votes = ballot.open_starts[start % ballot.open_starts.size()];
    votes = {start, votes.start == start ? votes.count + 1 : 1};
    return votes.count == ballot.votes_needed;
  }

  Patterns patterns_;
  std::vector<Piece> pieces_;
  std::vector<Ballot> ballots_;
  std::vector<size_t> only_wildcards_;
  KeywordTrie trie_;
  size_t line_start_ = 0;  // Starts are numbered across lines, so old votes need no clearing.
};

}  // namespace

std::unique_ptr<Scanner> make_aho_corasick_scanner(Patterns patterns, const FindOptions& options) {
  return std::make_unique<ScanTogether<AhoCorasick>>(patterns, options);
}

}  // namespace emend
