#pragma once

// The words of an index, as a vocabulary to correct towards. Costs are in nats.

#include <string>
#include <string_view>
#include <vector>

#include "match/index/segment.h"

namespace emend::matching {

struct EntryWord {
  size_t letters = 0;    // Of what was asked about.
  std::string spelling;  // As the first entry that has it writes it.
  double prior = 0;
  double channel = 0;
};

// The words that `letters` start with. They have no spelling, since they stay as typed.
std::vector<EntryWord> entry_words_starting(const Snapshot& entries, std::u32string_view letters);

// The likeliest few words of which `typed` may be a misspelling.
std::vector<EntryWord> entry_words_near(const Snapshot& entries, std::string_view typed);

}  // namespace emend::matching
