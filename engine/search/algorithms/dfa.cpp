// The full search DFA of a set of words: Aho-Corasick with a transition for every state and letter.
// Exactly one step a letter, paid for with a table of states times letters.
#include "search/algorithms/adapters.h"
#include "search/keyword_trie.h"
#include "support/error.h"

namespace emend {
namespace {

class SearchDfa {
 public:
  SearchDfa(Patterns patterns, const FindOptions& /*options*/)
      : trie_(patterns), alphabet_(trie_.alphabet()) {
    if (!trie_.table_fits(alphabet_)) {
      throw Error(ErrorCode::kLimitExceeded,
                  "the search DFA of these patterns passes the limit of " +
                      std::to_string(kMaxSearchDfaBytes >> 20) + " MB; use aho-corasick or auto");
    }
    table_ = trie_.transition_table(alphabet_, [](KeywordTrie::State state) { return state; });
  }

  template <class Log>
  void scan(std::u32string_view line, Log log) const {
    KeywordTrie::State state = KeywordTrie::kRoot;
    for (size_t place = 0; place < line.size(); ++place) {
      state = next(state, line[place]);
      trie_.for_each_keyword(state, [&](size_t pattern) { log.match_of(pattern, place + 1); });
    }
    log.count(&SearchStatistics::steps, line.size());
  }

  std::string explain(std::u32string_view /*sample*/) const {
    const std::u32string& letters = alphabet_.letters();
    Table table("search DFA of " + std::to_string(trie_.state_count()) + " states and " +
                std::to_string(trie_.state_count() * letters.size()) + " transitions over " +
                std::to_string(letters.size()) + " letters (* accepts; other letters lead to 0)");
    table.row("state").letter_cells(letters);
    const std::vector<std::u32string> labels = trie_.state_labels();
    for (KeywordTrie::State state = 0; state < trie_.state_count(); ++state) {
      table.row(std::to_string(state) + (trie_.ends_keyword(state) ? "* " : " ") +
                shown(labels[state]));
      for (const char32_t letter : letters) {
        table.cell(next(state, letter));
      }
    }
    return table.text();
  }

 private:
  KeywordTrie::State next(KeywordTrie::State state, char32_t letter) const {
    return table_[state * alphabet_.rows() + alphabet_.number_of(letter)];
  }

  KeywordTrie trie_;
  Alphabet alphabet_;
  std::vector<uint32_t> table_;
};

}  // namespace

std::unique_ptr<Scanner> make_dfa_scanner(Patterns patterns, const FindOptions& options) {
  return std::make_unique<ScanTogether<SearchDfa>>(patterns, options);
}

}  // namespace emend
