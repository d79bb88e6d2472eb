#pragma once

#include <mutex>
#include <string>
#include <vector>

#include "automaton/dfa.h"
#include "dictionary/speller.h"
#include "unicode/casing.h"

namespace emend {

// A letter that does not come back when its capital is made small again: ß, ς, Greek ό.
struct SpecialCapital {
  char32_t letter;
  std::string capital;
};

// An entry accepts itself, itself with a capital first letter, and itself in capitals. The kind of
// apostrophe, ligatures, soft hyphens and the normalisation form make no difference.
class WordListSpeller final : public Speller {
 public:
  WordListSpeller(const Dfa& words, const Casing& casing) : words_(words), casing_(casing) {}

  Verdict judge(std::string_view word) const override;
  bool may_offer(std::string_view word) const override;

 private:
  // These return the flags of the entries that match.
  uint32_t match_any_spelling(std::string_view word) const;
  uint32_t match_any_case(std::string_view word) const;
  uint32_t match_capitalized(std::string_view word) const;
  uint32_t match_capitals(std::string_view word) const;

  const Dfa& words_;
  const Casing& casing_;
  mutable std::once_flag has_specials_;
  mutable std::vector<SpecialCapital> specials_;
};

}  // namespace emend
