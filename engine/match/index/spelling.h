#pragma once

// An entry's text is stored as the terms of its words, which matching needs anyway, and a
// spelling: what those leave out. Most words take one byte of it, which gives their case and the
// punctuation after them.

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "match/keys.h"

namespace emend::matching {

// `words` has read `text` as an entry.
void append_spelling(std::string& spelling, std::string_view text, const KeyedText& words);

struct SpeltEntry {
  std::string text;
  std::vector<EntrySpan> words;  // One for each key.
};

// `keys` are those of the entry's words, without its compounds.
SpeltEntry spell_entry(std::string_view spelling, std::span<const std::string_view> keys);

}  // namespace emend::matching
