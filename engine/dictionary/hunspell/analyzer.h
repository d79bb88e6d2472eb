#pragma once

// Takes a word apart by stripping affixes. Derivations are tried in Hunspell's order, because the
// flags of the first one that fits decide its verdicts.

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "automaton/dfa.h"
#include "dictionary/hunspell/morphology.h"

namespace emend::hunspell {

struct Analysis {
  std::u32string_view word;
  const FlagSetId* entry = nullptr;  // With the stem's letters, it tells one entry from another.
  Traits traits = 0;                 // The entry's.
  const AffixRule* prefix = nullptr;
  const AffixRule* suffix = nullptr;
  const AffixRule* outer_suffix = nullptr;
};

enum class Place { kAlone, kBeforePart, kLastPart, kAnyPart };

struct Demand {
  Place place = Place::kAlone;
  Traits trait = 0;  // If set, the stem or its nearest affix must have it.
};

class Analyzer {
 public:
  // `source` names the file in errors.
  Analyzer(Morphology morphology, std::string_view source);
  Analyzer(const Analyzer&) = delete;
  Analyzer& operator=(const Analyzer&) = delete;

  const Grammar& grammar() const { return morphology_.grammar; }
  const Compounding& compounding() const { return morphology_.compounding; }
  const Dfa& stems() const { return stems_; }

  // The flag sets of the entries that are spelt so.
  std::span<const FlagSetId> entries(std::u32string_view stem) const;
  Analysis as_entry(std::u32string_view word, const FlagSetId& entry) const {
    return {word, &entry, grammar().traits(entry)};
  }

  // A prefix, perhaps with a suffix.
  std::optional<Analysis> with_prefix(std::u32string_view word, Demand demand) const;
  std::optional<Analysis> with_suffix(std::u32string_view word, Demand demand) const;
  std::optional<Analysis> with_two_suffixes(std::u32string_view word, Traits trait) const;
  // Each of those in turn, and last a prefix with two suffixes.
  std::optional<Analysis> with_affixes(std::u32string_view word, Demand demand = {}) const;

  std::u32string stem_of(const Analysis& analysis) const;

 private:
  struct SuffixQuery {
    Demand demand;
    const AffixRule* prefix = nullptr;
    const AffixRule* outer_suffix = nullptr;
  };

  std::span<const FlagSetId> entries_at(Dfa::State state) const;
  template <typename Try>
  std::optional<Analysis> first_prefix(std::u32string_view word, const Try& attempt) const;
  std::optional<Analysis> find_suffix(std::u32string_view word, const SuffixQuery& query) const;
  std::optional<Analysis> find_two_suffixes(std::u32string_view word, Traits trait,
                                            const AffixRule* prefix) const;
  bool suffix_is_allowed(const AffixRule& rule, const SuffixQuery& query) const;
  bool entry_takes_suffix(FlagSetId entry, const AffixRule& rule, const SuffixQuery& query) const;
  bool meets_suffix_condition(const AffixRule& rule, std::u32string_view kept) const;

  Morphology morphology_;
  Dfa stems_;
  Dfa prefixes_;
  Dfa suffixes_;
};

inline Dfa::State walk(const Dfa& dfa, Dfa::State state, std::u32string_view letters) {
  for (size_t index = 0; index < letters.size() && state != Dfa::kDead; ++index) {
    state = dfa.step(state, letters[index]);
  }
  return state;
}

inline uint32_t value_of(const Dfa& dfa, std::u32string_view word) {
  return dfa.value(walk(dfa, dfa.root(), word));
}

}  // namespace emend::hunspell
