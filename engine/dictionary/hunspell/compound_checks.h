#pragma once

// The tests that can refuse a compound whose parts are all in order.

#include <string_view>

#include "dictionary/hunspell/analyzer.h"

namespace emend::hunspell {

class CompoundChecks {
 public:
  // `forms` is the automaton of the forms that stand alone, as the affix file spells them.
  CompoundChecks(const Settings& settings, const Analyzer& analyzer, const Dfa& forms);

  // CHECKCOMPOUNDTRIPLE and CHECKCOMPOUNDCASE, for a part that begins at `joint`.
  bool letters_clash(std::u32string_view word, size_t joint) const;
  // SIMPLIFIEDTRIPLE: whether the letter before `joint` may also begin the next part.
  bool may_share_letter(std::u32string_view word, size_t joint) const;
  // CHECKCOMPOUNDPATTERN.
  bool matches_pattern(std::u32string_view word, size_t joint, const Analysis& before,
                       const Analysis& after) const;
  // CHECKCOMPOUNDDUP.
  bool repeats(const Analysis& before, const Analysis& after) const;
  // Whether a space, or with CHECKCOMPOUNDREP a replacement, makes it a word of the dictionary.
  bool looks_like_mistake(std::u32string_view word) const;
  // The first entry that is spelt so, or else the first derivation.
  std::optional<Analysis> as_single_word(std::u32string_view word) const;

  int count_syllables(std::u32string_view text) const;
  bool is_within_limits(int words, int syllables) const;
  // What Hungarian rules add to the syllables of an affixed last part.
  int suffix_syllable_change(const Analysis& last) const;

 private:
  bool is_one_byte(char32_t letter) const { return letter < 0x80 || !settings_.is_utf8; }
  bool is_changed_word_of(const Dfa& dfa, std::u32string_view word) const;

  const Settings& settings_;
  const Analyzer& analyzer_;
  const Compounding& compounding_;
  const Dfa& forms_;
  bool may_find_mistakes_;
};

}  // namespace emend::hunspell
