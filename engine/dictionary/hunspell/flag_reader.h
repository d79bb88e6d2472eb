#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "dictionary/hunspell/grammar.h"
#include "dictionary/hunspell/source_file.h"

namespace emend::hunspell {

// Hunspell's own numbers for these two, above those that a file may use.
inline constexpr Flag kDefaultForbiddenFlag = 65510;
inline constexpr Flag kStandsForCapitalsFlag = 65511;

enum class FlagSyntax { kByte, kLetter, kTwoBytes, kTwoLetters, kNumber };

// Reads flags in the syntax that FLAG and AF chose, and keeps each set of them once in a Grammar.
class FlagReader {
 public:
  explicit FlagReader(Grammar& grammar) : grammar_(grammar) {}

  void set_syntax(FlagSyntax syntax) { syntax_ = syntax; }
  void add_alias(std::string_view field, SourceFile& file);

  std::vector<Flag> read_flags(std::string_view field, SourceFile& file) const;
  // The first flag of the field, or 0.
  Flag read_flag(std::string_view field, SourceFile& file) const;
  // What follows a slash: flags, or the number of an alias. `field` must outlive this.
  FlagSetId read_set(std::string_view field, SourceFile& file);
  FlagSetId with_flag(FlagSetId set, Flag flag);

  void give_trait(Flag flag, Traits trait);
  // Call it once every flag has its traits. Sets that are made later get theirs at once.
  void settle_traits();

 private:
  FlagSetId intern(std::vector<Flag> flags);
  Traits traits_of(FlagSetId set) const;

  Grammar& grammar_;
  FlagSyntax syntax_ = FlagSyntax::kByte;
  std::vector<FlagSetId> aliases_;
  std::vector<Traits> traits_;  // By flag, up to the last that has any.
  std::unordered_map<std::string_view, FlagSetId> sets_by_field_;
  std::unordered_multimap<uint64_t, FlagSetId> sets_by_hash_;
};

}  // namespace emend::hunspell
