#include "distance/pattern_masks.h"

#include <algorithm>
#include <string>

#include "distance/metric.h"
#include "support/error.h"

namespace emend {

PatternMasks::PatternMasks(std::u32string_view pattern)
    : alphabet_(pattern),
      length_(pattern.size()),
      blocks_(std::max<size_t>(1, (length_ + kBlockBits - 1) / kBlockBits)) {
  if (alphabet_.rows() * blocks_ > kMaxMaskTableBytes / sizeof(uint64_t)) {
    throw Error(ErrorCode::kLimitExceeded,
                "a pattern of " + std::to_string(length_) + " letters, " +
                    std::to_string(alphabet_.letters().size()) +
                    " of them different, passes the limit of " +
                    std::to_string(kMaxMaskTableBytes >> 20) + " MB for its table of masks");
  }
  masks_.resize(alphabet_.rows() * blocks_);
  for (size_t place = 0; place < length_; ++place) {
    masks_[alphabet_.number_of(pattern[place]) * blocks_ + place / kBlockBits] |=
        uint64_t{1} << (place % kBlockBits);
  }
  if (const size_t any = alphabet_.number_of(kAnyLetter); any != Alphabet::kOther) {
    for (size_t index = 0; index < masks_.size(); ++index) {
      masks_[index] |= masks_[any * blocks_ + index % blocks_];
    }
  }
}

}  // namespace emend
