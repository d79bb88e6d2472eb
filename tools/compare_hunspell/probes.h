#pragma once

// Words on which two spell-checkers are likely to differ, if they differ at all.

#include <random>
#include <string>
#include <string_view>
#include <vector>

#include "dictionary/dictionary.h"
#include "dictionary/hunspell/entries.h"
#include "dictionary/hunspell/import.h"

namespace emend::hunspell {

// Half of the material comes from applying the source's rules, often where they do not apply, and
// half from the compiled automata, so that both missing and surplus forms show.
class ProbeMaker {
 public:
  ProbeMaker(Source source, const Dictionary& dictionary, uint32_t seed);

  std::u32string form();
  std::u32string compound();
  std::u32string case_variant();
  std::u32string near_miss();

 private:
  size_t below(size_t limit) { return random_() % limit; }
  bool one_in(size_t chances) { return below(chances) == 0; }

  std::u32string form_or_compound() { return one_in(3) ? compound() : form(); }
  std::u32string derived_form();
  const AffixRule* pick_rule(const std::vector<std::vector<const AffixRule*>>& by_flag,
                             FlagSetId flags, std::u32string_view word, bool is_suffix);
  std::u32string random_path(const Dfa& dfa, uint32_t wanted_bits);

  Observer silent_;
  SourceFile affix_file_;
  AffixFile affixes_;
  Entries entries_;
  ConversionTable output_;
  const Dictionary& dictionary_;
  std::vector<std::vector<const AffixRule*>> prefixes_;
  std::vector<std::vector<const AffixRule*>> suffixes_;
  std::mt19937 random_;
};

// The words of a text, with the punctuation inside them and a dot after them.
std::vector<std::string> words_of_prose(std::string_view text);

}  // namespace emend::hunspell
