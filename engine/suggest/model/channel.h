#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "suggest/model/edit_table.h"
#include "suggest/model/rule_table.h"
#include "suggest/profile.h"

namespace emend::ranking {

// The error model of one dictionary: how probable it is that one word is typed for another.
// An edit costs the least of what the profile says and what was learned.
class Channel {
 public:
  // `letters` must outlive this.
  Channel(const Letters& letters, Profile profile, std::optional<RuleTable> learned);
  Channel(const Channel&) = delete;

  const Letters& letters() const { return letters_; }
  const Profile& profile() const { return profile_; }
  bool is_learned() const { return learned_.has_value(); }

  // `typed` is folded, and no longer than kMaxTypedLength.
  void fill(std::u32string_view typed, bool is_prefix, EditTable& table) const;

  // What a word that is mostly foreign letters would be, had it been typed in the dictionary's
  // keyboard layout or script.
  std::vector<std::u32string> other_readings(std::u32string_view typed) const;

  // Without their marks.
  std::u32string plain_letters(std::u32string_view folded) const;

 private:
  struct Traits {
    char32_t plain = 0;
    bool is_vowel = false;
    LetterString relatives;  // The same letter with other marks.
    LetterString neighbours;
  };

  char32_t plain_letter(char32_t folded) const;
  Traits traits_of(char32_t folded) const;
  Cost missing_diacritic_in(const EditTable& table) const;
  void fill_general(std::u32string_view typed, size_t position, Cost missing_diacritic,
                    EditTable& table) const;
  void fill_swaps(size_t position, EditTable& table) const;

  const Letters& letters_;
  Profile profile_;
  KeyboardLayout layout_;
  std::optional<RuleTable> learned_;
  std::string profile_bytes_;
  RuleTable profile_rules_;
  Cost surcharge_;  // On what the profile says, where there is something better.
  LetterString vowels_;
  std::multimap<char32_t, Letter> letters_by_plain_;
  std::vector<Traits> traits_;
};

}  // namespace emend::ranking
