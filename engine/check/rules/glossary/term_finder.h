#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "check/rules/glossary/term_judge.h"
#include "check/tokens/hash_cache.h"
#include "document/prose.h"
#include "support/integer_map.h"

namespace emend {

// Finds where a text uses or misuses a glossary's entries. It holds caches, so each thread needs
// its own.
//
// A near miss has a word that no dictionary accepts, or one that the glossary watches for. Those
// are few, and each distinct word is looked up once. Only around them are words read and compared
// with whole entries.
class TermFinder {
 public:
  TermFinder(const Glossary& glossary, const Lexicon& lexicon)
      : glossary_(glossary), judge_(glossary, lexicon) {}

  // `unknown` has the words in `run` that no dictionary accepts, in order. Those that are part of a
  // term, of a near miss or of a forbidden phrase are removed. Returns what is wrong, in order;
  // valid until the next call.
  std::span<const TermMatch> find(const Prose& prose, ByteRange run,
                                  std::vector<ByteRange>& unknown);

 private:
  void examine_watched_words();
  // Returns where the examined text ends.
  size_t examine_part(ByteRange part);
  void examine_unknown_words();
  const Glossary::Key* watched_key(ByteRange word);
  const Glossary::Keys& similar_keys(ByteRange word);
  std::u32string_view folded(ByteRange word);
  void examine(ByteRange word, std::span<const Glossary::Key* const> keys);
  size_t fill_window(ByteRange word, size_t before, size_t after);
  void try_use(size_t anchor, const Glossary::Key::Use& use);
  bool are_neighbours_in_source(ByteRange first, ByteRange second) const;
  void settle_overlaps();

  const Glossary& glossary_;
  TermJudge judge_;
  HashCache runs_;
  IntegerMap<const Glossary::Key*> watched_;  // By the hash of a word.
  IntegerMap<Glossary::Keys> similar_;        // By the hash of an unknown word that has any.
  Glossary::Keys no_keys_;

  const Prose* prose_ = nullptr;
  size_t run_begin_ = 0;
  std::string_view text_;  // The run alone.
  std::vector<ByteRange> unknown_;
  Phrase window_;
  std::vector<TermMatch> matches_;
};

}  // namespace emend
