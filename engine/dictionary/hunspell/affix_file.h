#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "dictionary/hunspell/flag_reader.h"
#include "dictionary/hunspell/settings.h"
#include "dictionary/suggestion_hints.h"

namespace emend::hunspell {

// Everything that an .aff file says. It points into its SourceFile.
struct AffixFile {
  // `tag` names the language, or is empty.
  AffixFile(SourceFile& file, std::string_view tag);
  AffixFile(const AffixFile&) = delete;
  AffixFile& operator=(const AffixFile&) = delete;

  std::string encoding = "ISO-8859-1";
  std::string language;  // LANG.
  Grammar grammar;
  FlagReader flags{grammar};
  Settings settings;
  Compounding compounding;
  std::vector<Replacement> output;        // OCONV.
  std::vector<Replacement> replacements;  // REP. The entries' ph: fields are added later.
  std::vector<std::u32string> morphology_aliases;
  std::u32string word_characters;
  SuggestionHints hints;  // Without the replacements.
};

}  // namespace emend::hunspell
