#pragma once

#include <array>
#include <bitset>
#include <string_view>

#include "automaton/dfa.h"
#include "dictionary/hunspell/settings.h"

namespace emend::hunspell {

// The fast path. Most words of a text are forms as they stand, or such a form at the start of a
// sentence, and cost a walk or two over their bytes.
class PlainWords {
 public:
  // `forms` must outlive this.
  PlainWords(const Settings& settings, const Dfa& forms);

  // False says only that the word needs a closer look.
  bool accepts(std::string_view word) const;
  // Whether ICONV or IGNORE may change a word at this letter, or it stands for an invalid byte.
  bool may_be_rewritten(char32_t letter) const { return rewritten_[letter % rewritten_.size()]; }

 private:
  // The block of ASCII that has the letters.
  static constexpr unsigned kFirstInBlock = 0x40;
  static constexpr unsigned kBlockSize = 0x40;

  // The value of the word with `first_byte` in place of its own, or 0 if that is not plain to see.
  uint32_t value_with(char first_byte, std::string_view word) const;

  const Dfa& forms_;
  bool has_plain_capitals_;
  std::bitset<1 << 16> rewritten_;
  // The first two steps, which have the most arcs to choose from, in one.
  std::array<std::array<Dfa::State, kBlockSize>, kBlockSize> after_two_letters_{};
};

}  // namespace emend::hunspell
