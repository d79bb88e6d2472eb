#pragma once

// The automata of the endings that a suffix class gives a stem, second suffixes included. Each is
// built once and shared by all stems that end alike, so forms are never listed.

#include <deque>
#include <map>
#include <span>
#include <string_view>
#include <vector>

#include "dictionary/hunspell/ending_memo.h"
#include "dictionary/hunspell/form_value.h"
#include "dictionary/hunspell/path_builder.h"

namespace emend::hunspell {

// What may follow a stem that has lost its last `strip` letters.
struct Ending {
  uint32_t strip;
  StateId tail;
};

// All that the forms of a suffix class depend on, besides the stem's letters.
struct SuffixUse {
  Flag suffix_class;
  Derivation derivation;  // Without the suffix.
  Flag prefix_class = 0;
  bool stem_has_prefix_class = false;
  bool stem_has_suffix_class = true;  // Else the prefix brought it.
};

class SuffixExpander {
 public:
  using UseId = uint32_t;

  SuffixExpander(const AffixFile& affixes, WideUnion& unions);

  bool is_suffix_class(Flag flag) const { return class_of_flag_[flag] != kNoClass; }
  // Whether a suffix of the class, or one that may follow it, allows prefixes of the other.
  bool may_allow_prefix(Flag suffix_class, Flag prefix_class);

  UseId prepare(SuffixUse use);
  std::span<const Ending> endings(UseId use, std::u32string_view stem);

 private:
  static constexpr uint32_t kNoClass = ~uint32_t{0};

  struct SuffixClass {
    EndingMemo::Function matches;
    std::vector<uint32_t> rules;
    std::vector<Flag> continuations;  // Of all its rules, sorted.
  };
  struct PreparedUse {
    SuffixUse use;
    EndingMemo::Function endings;
  };
  // The values of a form with two suffixes.
  struct OuterValues {
    uint32_t usual;
    uint32_t if_outer_allows_prefix;
  };
  using BranchesByStrip = std::map<uint32_t, std::vector<Branch>>;

  EndingMemo::Result match(Flag suffix_class, std::u32string_view word);
  EndingMemo::Result expand(UseId id, std::u32string_view stem);
  bool fits_prefix(const SuffixUse& use, const AffixRule& rule) const;
  uint32_t single_endings(UseId id, uint32_t matched);
  uint32_t add_outer_branches(const SuffixUse& use, const AffixRule& inner,
                              std::u32string_view stem, BranchesByStrip& branches);
  uint32_t outer_endings(const SuffixUse& use, OuterValues values, uint32_t matched);
  template <typename ValueOf>
  uint32_t build_endings(uint32_t matched, const ValueOf& value_of);
  uint32_t store_endings(BranchesByStrip& branches);

  const Grammar& grammar_;
  FormValues values_;
  WideUnion& unions_;
  EndingMemo memo_;
  std::vector<uint32_t> class_of_flag_;
  std::vector<SuffixClass> classes_;
  std::vector<PreparedUse> uses_;
  std::map<std::vector<uint32_t>, uint32_t> match_ids_;
  std::vector<const std::vector<uint32_t>*> matches_;  // Rules that fit some word.
  std::deque<std::vector<Ending>> endings_;
  IntegerMap<UseId> use_ids_;
  IntegerMap<uint32_t> single_endings_;
  IntegerMap<uint32_t> outer_value_ids_;
  IntegerMap<uint32_t> outer_use_ids_;
  IntegerMap<uint32_t> outer_endings_;
  IntegerMap<bool> allowed_prefixes_;
};

}  // namespace emend::hunspell
