#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "dictionary/hunspell/affix_file.h"
#include "dictionary/hunspell/import.h"

namespace emend::hunspell {

struct Entry {
  Text stem;
  FlagSetId flags;
};

// The entries of a .dic file, by stem. Homonyms keep the order of the file.
struct Entries {
  std::u32string pool;
  std::vector<Entry> sorted;

  std::u32string_view stem(const Entry& entry) const { return entry.stem.in(pool); }

  // Calls `visit(stem, homonyms)` for each stem in order.
  template <typename Visit>
  void for_each_stem(const Visit& visit) const {
    for (size_t first = 0, end = 0; first < sorted.size(); first = end) {
      while (end < sorted.size() && sorted[end].stem == sorted[first].stem) ++end;
      visit(stem(sorted[first]), std::span(sorted).subspan(first, end - first));
    }
  }
};

// Adds the entries' flag sets and ph: fields to `affixes`. `analogies` are as in Source.
Entries read_entries(SourceFile& file, AffixFile& affixes, const Analogies& analogies,
                     const Observer& observer);

}  // namespace emend::hunspell
