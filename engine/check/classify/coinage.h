#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "check/classify/word_uses.h"
#include "dictionary/lexicon.h"

namespace emend {

// The ways in which an unknown word may have been made on purpose from known ones.
struct Coinage {
  bool has_prefix = false;   // "unpatched"
  bool has_suffix = false;   // "archivers"
  bool is_compound = false;  // "endtime"
};

// The affixes come from the profile of the lexicon's first language.
class WordFormation {
 public:
  explicit WordFormation(const Lexicon& lexicon);

  Coinage analyse(std::string_view lower_word) const;
  // Whether it is a word with a suffix, which the lexicon lacks and the files use more: "deques".
  bool is_form_of_jargon(std::string_view word, const WordUses& uses) const;
  // Whether a capital is usual for ordinary words, and so no sign of a name.
  bool capitalises_nouns() const { return capitalises_nouns_; }

 private:
  bool is_stem(std::string_view text) const;
  template <typename Test>
  bool has_suffix_after(std::string_view text, const Test& is_wanted_stem) const;
  bool is_stem_with_suffix(std::string_view text) const;

  const Lexicon& lexicon_;
  std::vector<std::string> prefixes_;
  std::vector<std::string> suffixes_;
  bool capitalises_nouns_;
};

}  // namespace emend
