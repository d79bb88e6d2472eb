#pragma once

// The directives of an affix file that still matter once its forms are compiled.

#include <string>
#include <string_view>
#include <vector>

#include "dictionary/hunspell/conversion_table.h"
#include "dictionary/hunspell/letter_case.h"

namespace emend::hunspell {

inline constexpr std::string_view kSettingsSection = "hunspell";
// Only in a dictionary with compounds, or with forms whose derivations disagree.
inline constexpr std::string_view kMorphologySection = "morphology";
inline constexpr std::string_view kPartsSection = "parts";
// Only where the affix file spells words otherwise than users do: in jamo, say, or reversed.
inline constexpr std::string_view kStoredWordsSection = "stored-words";
inline constexpr std::string_view kStoredPartsSection = "stored-parts";

// Raise it when the same source would compile to something else.
inline constexpr uint64_t kImportVersion = 1;
inline constexpr std::string_view kImportProperty = "hunspell-import";

// Hunspell rejects words of this size and more, in UTF-8 and in a code page.
inline constexpr size_t kMaxWordBytes = 300;
inline constexpr size_t kMaxCodePageWordBytes = 100;

// Text below this is always in NFC.
inline constexpr char32_t kFirstCombiningMark = 0x300;

// How a word is prepared, recased and broken.
struct Settings {
  bool is_utf8 = false;  // Some of Hunspell's limits count the bytes of the source's encoding.
  bool is_reversed = false;
  bool is_hungarian = false;
  bool checks_sharp_s = false;
  bool forbids_warned = false;
  bool has_compounds = false;
  uint32_t shortest_part = 3;
  LetterCase letter_case;
  std::u32string ignored;
  std::vector<std::u32string> breaks{U"-", U"^-", U"-$"};
  ConversionTable input;

  void drop_ignored(std::u32string& word) const {
    if (ignored.empty()) return;
    std::erase_if(word, [&](char32_t letter) { return ignored.find(letter) != ignored.npos; });
  }

  bool is_sound() const {
    return shortest_part > 0 && input.is_sound() &&
           std::ranges::none_of(breaks, &std::u32string::empty);
  }
  static void fields(auto& self, auto& archive) {
    archive(self.is_utf8, self.is_reversed, self.is_hungarian, self.checks_sharp_s,
            self.forbids_warned, self.has_compounds, self.shortest_part,
            self.letter_case.has_dotless_i, self.ignored, self.breaks, self.input);
  }
};

// One row of CHECKCOMPOUNDPATTERN.
struct JointPattern {
  std::u32string before;  // "0" stands for an unchanged stem.
  std::u32string after;   // "." stands for any letter.
  std::u32string fused;   // How the two are written instead; may be empty.
  Flag flag_before = 0;
  Flag flag_after = 0;

  static void fields(auto& self, auto& archive) {
    archive(self.before, self.after, self.fused, self.flag_before, self.flag_after);
  }
};

// One element of a COMPOUNDRULE.
struct RuleStep {
  enum Count : uint16_t { kOnce, kAtMostOnce, kAnyNumber, kEndOfRule };
  Flag flag;
  Count count;
};

struct Compounding {
  Traits declared = 0;     // Which of the compound flags the affix file names.
  uint32_t max_words = 0;  // 0 for any number.
  uint32_t max_syllables = 0;
  bool weighs_suffixes = false;  // SYLLABLENUM.
  bool allows_two_suffixes = false;
  bool checks_duplicates = false;
  bool checks_replacements = false;
  bool checks_case = false;
  bool checks_triples = false;
  bool simplifies_triples = false;
  std::u32string vowels = U"AEIOUaeiou";
  std::vector<JointPattern> joints;
  std::vector<RuleStep> rules;            // One after another, each closed by kEndOfRule.
  std::vector<Replacement> replacements;  // For CHECKCOMPOUNDREP, sorted by what they replace.

  static void fields(auto& self, auto& archive) {
    archive(self.declared, self.max_words, self.max_syllables, self.weighs_suffixes,
            self.allows_two_suffixes, self.checks_duplicates, self.checks_replacements,
            self.checks_case, self.checks_triples, self.simplifies_triples, self.vowels,
            self.joints, self.rules, self.replacements);
  }
};

}  // namespace emend::hunspell
