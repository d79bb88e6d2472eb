#pragma once

// A Hunspell dictionary's flags and affix rules, in flat tables that can be stored as they are.

#include <algorithm>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace emend::hunspell {

using Flag = uint16_t;  // 0 is no flag.
using FlagSetId = uint32_t;
inline constexpr FlagSetId kNoFlags = 0;

// What the flags of a stem or an affix mean, apart from naming affix classes.
using Traits = uint32_t;
enum Trait : Traits {
  kNeedsAffix = 1 << 0,
  kOnlyInCompound = 1 << 1,
  kCircumfix = 1 << 2,
  kPermitsCompound = 1 << 3,
  kNoSuggest = 1 << 4,
  kSubstandard = 1 << 5,
  kForbiddenWord = 1 << 6,
  kKeepsCase = 1 << 7,
  kWarns = 1 << 8,
  // "Openoffice", made from "OpenOffice" only so that "OPENOFFICE'S" can be found.
  kStandsForCapitals = 1 << 9,
  kCompoundsAnywhere = 1 << 10,
  kCompoundsFirst = 1 << 11,
  kCompoundsMiddle = 1 << 12,
  kCompoundsLast = 1 << 13,
  kInCompoundRule = 1 << 14,
  kForbidsCompound = 1 << 15,
  kCountsAsTwoWords = 1 << 16,
  kForcesCapital = 1 << 17,
};

// A piece of a pool of text.
struct Text {
  uint32_t start = 0;
  uint32_t size = 0;

  bool operator==(const Text&) const = default;
  std::u32string_view in(const std::u32string& pool) const { return {pool.data() + start, size}; }
  bool fits(const std::u32string& pool) const { return uint64_t{start} + size <= pool.size(); }
};

inline Text add_text(std::u32string& pool, std::u32string_view text) {
  pool += text;
  return {static_cast<uint32_t>(pool.size() - text.size()), static_cast<uint32_t>(text.size())};
}

// Reads an affix's condition from the edge of the word inwards. Each element is a header, made of
// the number of its letters and the bits below, and then the letters. "." is "[^]".
class Condition {
 public:
  static constexpr char32_t kNegated = 1;
  static constexpr char32_t kMayBeAbsent = 2;  // Only in the last element.
  static constexpr unsigned kCountShift = 2;

  explicit Condition(std::u32string_view elements) : rest_(elements) {}

  bool is_met() const { return rest_.empty(); }
  bool admits_end() const { return is_met() || (rest_[0] & kMayBeAbsent); }
  // Uses up one element.
  bool admits(char32_t letter) {
    const bool is_negated = rest_[0] & kNegated;
    const std::u32string_view letters = rest_.substr(1, rest_[0] >> kCountShift);
    rest_.remove_prefix(1 + letters.size());
    return (std::ranges::find(letters, letter) != letters.end()) != is_negated;
  }
  template <typename Iterator>
  bool admits(Iterator letter, Iterator end) {
    while (!is_met()) {
      if (letter == end) return admits_end();
      if (!admits(*letter++)) return false;
    }
    return true;
  }

 private:
  std::u32string_view rest_;
};

struct AffixRule {
  Text strip;
  Text append;
  Text condition;
  FlagSetId continuation;
  Flag flag;
  uint8_t crosses;       // Combines with an affix at the other end.
  uint8_t may_be_outer;  // Some affix names its class as a continuation.
};

struct FlagSet {
  uint32_t start = 0;
  uint32_t size = 0;
  Traits traits = 0;
};

// With COMPLEXPREFIXES all text is reversed, so that only suffixes ever come in pairs.
struct Grammar {
  std::u32string pool;
  std::vector<Flag> flags;  // Each set's are sorted.
  std::vector<FlagSet> flag_sets{FlagSet{}};
  // In the order in which Hunspell tries them: by their letters from the edge of the word inwards,
  // and among equals the last of the file first.
  std::vector<AffixRule> prefixes;
  std::vector<AffixRule> suffixes;
  bool may_strip_all = false;

  std::u32string_view text(Text piece) const { return piece.in(pool); }
  Traits traits(FlagSetId set) const { return flag_sets[set].traits; }
  Traits traits(const AffixRule* rule) const { return rule ? traits(rule->continuation) : 0; }
  std::span<const Flag> flags_of(FlagSetId set) const {
    return std::span(flags).subspan(flag_sets[set].start, flag_sets[set].size);
  }
  bool has(FlagSetId set, Flag flag) const {
    return std::ranges::binary_search(flags_of(set), flag);
  }

  static void fields(auto& self, auto& archive) {
    archive(self.pool, self.flags, self.flag_sets, self.prefixes, self.suffixes,
            self.may_strip_all);
  }
};

}  // namespace emend::hunspell
