#pragma once

#include <string_view>
#include <vector>

#include "match/index/term_trie.h"
#include "match/search/penalties.h"

namespace emend::matching {

struct NearPrefix {
  TermTrie::Cursor at;
  Penalty penalty = 0;
  uint8_t typos = 0;
};

// The prefixes of words that `key` becomes by one to `most` typos: a letter left out, added,
// changed, or swapped with its neighbour. One may come several times. With `as_prefix` false, only
// those that are whole terms.
std::vector<NearPrefix> find_near_prefixes(const TermTrie& terms, std::string_view key,
                                           unsigned most, bool as_prefix);

}  // namespace emend::matching
