#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "automaton/state_store.h"

namespace emend {

// Builds the minimal automaton of words that come in code point order, which is also the byte order
// of UTF-8 (Daciuk, Mihov, Watson and Watson, 2000). Only the last word's states are still open.
class SortedBuilder {
 public:
  explicit SortedBuilder(StateStore& store) : store_(store), open_(1) {}

  // `value` must not be 0. A word that comes again gets the bitwise or of its values. Throws for a
  // word that is out of order.
  void add(std::u32string_view word, uint32_t value);
  void add(std::string_view word, uint32_t value);

  // Returns the root, and starts a new automaton.
  StateStore::Id finish();

 private:
  struct OpenState {
    size_t first_arc = 0;
    uint32_t value = 0;
  };

  StateStore::Id close_deepest();
  void close_below(size_t depth);

  StateStore& store_;
  std::u32string last_word_;
  std::u32string decoded_;
  std::vector<OpenState> open_;        // One for each prefix of the last word.
  std::vector<StateStore::Arc> arcs_;  // Their finished arcs, the deepest state's last.
};

}  // namespace emend
