#pragma once

#include <string>
#include <string_view>

#include "suggest/model/channel.h"

namespace emend::ranking {

// What a sum of edit costs misses, because it takes edits to be independent. Writers keep a word's
// start, its end and its stock of letters, and one who errs twice is likely to err again.
class Resemblance {
 public:
  // `typed` is folded. `channel` must outlive this.
  Resemblance(const Channel& channel, std::u32string_view typed);

  // What to add to the score of a folded word whose edits cost `edits`: about 0 for a usual slip.
  Cost adjustment(std::u32string_view word, Cost edits) const;

 private:
  const Channel& channel_;
  std::u32string typed_;  // Marks are left to the channel.
  LetterSet typed_letters_;
};

}  // namespace emend::ranking
