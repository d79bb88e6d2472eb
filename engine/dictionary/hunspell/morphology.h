#pragma once

// The stems and rules themselves, for the few questions that the automaton of forms cannot answer:
// which stem and affixes make a part of a compound, and which derivation of a form comes first.

#include <string>
#include <vector>

#include "dictionary/hunspell/entries.h"

namespace emend::hunspell {

struct Morphology {
  Grammar grammar;
  Compounding compounding;
  // Lists of the flag sets of a stem's entries, each after its length.
  std::vector<uint32_t> homonyms;
  // Packed automata. A stem's value is the place of its first flag set in `homonyms`. An affix's,
  // read from the edge of the word, is one more than the index of its first rule.
  std::string stems;
  std::string prefixes;
  std::string suffixes;

  bool is_sound() const;
  static void fields(auto& self, auto& archive) {
    archive(self.grammar, self.compounding, self.homonyms, self.stems, self.prefixes,
            self.suffixes);
  }
};

Morphology make_morphology(const AffixFile& affixes, const Entries& entries);

}  // namespace emend::hunspell
