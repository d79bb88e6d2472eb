#pragma once

#include <optional>
#include <vector>

#include "suggest/search/candidate.h"
#include "suggest/search/search_scratch.h"

namespace emend::ranking {

struct CompletionLimits {
  size_t count = 0;
  std::optional<unsigned> max_edits;  // As in CompletionOptions.
};

// Adds the words of one dictionary that most probably start with what was meant by `typed`,
// scored, in no order: the best `limits.count` and a few more.
void add_completions(SearchScratch& scratch, const TypedWord& typed, const CompletionLimits& limits,
                     std::vector<Candidate>& candidates);

// Drops the candidates that would change the case of what was typed, unless all would.
void keep_exact_case(std::vector<Candidate>& candidates, const TypedWord& typed,
                     const Lexicon& lexicon);

}  // namespace emend::ranking
