#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "dictionary/dictionary.h"

namespace emend {

// Everything that decides whether a word is right: the dictionaries of the languages in use, and
// personal words. Cheap to copy. Threads may share one that no longer changes.
class Lexicon {
 public:
  void add_dictionary(SharedDictionary dictionary);
  // Personal words overrule the dictionaries, and may take an ending after an apostrophe.
  void add_personal(SharedDictionary words);

  // The dictionaries in the order given, then the personal words.
  const std::vector<SharedDictionary>& dictionaries() const { return dictionaries_; }
  bool is_personal(size_t index) const { return index >= first_personal_; }

  // Those of the first dictionary.
  std::string_view language() const;
  const Casing& casing() const;

  // The same words for a passage in the language `tag`. Its dictionaries come first, and the others
  // suggest only for words in another script. If it has none here, nothing is suggested.
  Lexicon for_passage_in(std::string_view tag) const;
  // Whether that dictionary may offer corrections of `word`.
  bool may_correct(size_t index, std::string_view word) const;

  // One word as it was written, untokenised.
  bool accepts(std::string_view word) const;
  // Whether the personal words alone accept or forbid it.
  Verdict judge_personal(std::string_view word) const;

 private:
  bool is_personal_with_clitic(std::string_view word) const;

  std::vector<SharedDictionary> dictionaries_;
  size_t first_personal_ = 0;
  // Korean's dictionary takes any Latin letters for a word. Beside another, it has no say on them.
  std::vector<const Dictionary*> without_say_on_latin_;
  std::optional<size_t> passage_dictionaries_;  // How many, from the first.
};

}  // namespace emend
