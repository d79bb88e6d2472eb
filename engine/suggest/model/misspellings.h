#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "suggest/model/hash_index.h"
#include "suggest/model/stored_rows.h"
#include "suggest/train/edit_training.h"

namespace emend::ranking {

// Well-known misspellings. They tell the checker that a word is a typo; ranking never reads them.
class Misspellings {
 public:
  explicit Misspellings(ByteReader& reader) : index_(reader), corrections_(reader) {}

  static std::string write(std::span<const SpellingPair> pairs);

  std::vector<std::string_view> corrections_of(std::u32string_view folded) const;

 private:
  HashIndex<uint32_t> index_;
  StoredRows<char> corrections_;
};

}  // namespace emend::ranking
