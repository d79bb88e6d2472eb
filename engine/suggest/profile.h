#pragma once

#include <string>
#include <string_view>
#include <unordered_set>
#include <utility>
#include <vector>

#include "dictionary/dictionary.h"
#include "suggest/model/edit_rules.h"

namespace emend::ranking {

// The costs of kinds of edit, whichever letters they involve.
struct GeneralCosts {
  Cost substitution = 0;
  Cost vowel_substitution = 0;
  Cost neighbour_substitution = 0;
  Cost omission = 0;
  Cost insertion = 0;
  Cost neighbour_insertion = 0;
  Cost swap = 0;
  Cost distant_swap = 0;
  Cost undoubling = 0;
  Cost doubling = 0;
  Cost missing_diacritic = 0;
  Cost wrong_diacritic = 0;
  Cost first_letter = 0;
  Cost missing_capital = 0;
  Cost needless_capital = 0;
  Cost missing_space = 0;
  Cost needless_space = 0;
};

struct KeyboardLayout {
  std::string name;
  std::vector<std::u32string> rows;
};

// Something longer than an edit: a whole word, or a long hint of a Hunspell dictionary.
struct Replacement {
  std::u32string typed;  // Folded, and not empty.
  std::string intended;  // May hold spaces.
  bool is_at_start = true;
  bool is_at_end = true;
  Cost cost = 0;
};

// Words that are written for each other, though each is spelt right.
struct ConfusedWords {
  std::vector<std::u32string> words;  // Folded.
  Cost cost = 0;
};

// What is known of a language's errors before any is observed. docs/suggestions.md has the syntax.
struct Profile {
  GeneralCosts costs;
  std::u32string vowels;
  std::vector<KeyboardLayout> layouts;
  std::string keyboard;                               // Names one of `layouts`, or is empty.
  std::vector<std::pair<char32_t, char32_t>> marked;  // A marked letter and its plain one.
  std::vector<EditRule> rules;
  std::vector<Replacement> replacements;
  std::vector<std::pair<std::u32string, std::u32string>> romanised;  // Latin, then native.
  std::vector<std::u32string> offensive;
  std::unordered_set<std::u32string> frequent;  // Folded. They stand in for counts.
  // For telling a typo from a new word. A suffix "able/e" may also take the place of a final e.
  std::vector<std::string> prefixes;
  std::vector<std::string> suffixes;
  bool capitalises_nouns = false;
  // Ways of writing that are no mistake, though dictionaries lack them.
  std::vector<std::string> clitics;            // Follow an apostrophe: "geht's", "'nen".
  std::vector<std::string> elided;             // What an apostrophe may stand for: "ew'ger".
  std::vector<std::string> name_models;        // Names take their endings, after an apostrophe.
  std::vector<std::string> inclusive_endings;  // "lecteur·rice·s", "Ärzt*innen".
  // For the usage rules.
  std::vector<ConfusedWords> confused;
  std::vector<std::string> doubles;  // May stand twice. "log_in" is "in" after "log".

  // The common profile, followed by that of the language of `tag` if there is one.
  static Profile built_in(std::string_view tag);
  // The profile in force: the built-in one of its language, then the one it was compiled with.
  static Profile of(const Dictionary& dictionary);

  // Adds the directives of `text`. Throws Error, naming `source` and the line.
  void read(std::string_view text, std::string_view source);

  bool is_offensive(std::u32string_view folded) const;
};

}  // namespace emend::ranking
