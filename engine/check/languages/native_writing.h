#pragma once

// Ways of writing that are right in a language, though its dictionary rejects them: stress marks,
// suspended hyphens, elision, endings on names and inclusive endings.

#include <optional>
#include <string_view>

#include "dictionary/lexicon.h"
#include "document/prose.h"
#include "suggest/profile.h"

namespace emend {

class NativeWriting {
 public:
  explicit NativeWriting(const Lexicon& lexicon) : lexicon_(lexicon) {}

  // `range` is a word of `text` that the lexicon rejects.
  bool excuses(std::string_view text, ByteRange range);

 private:
  const ranking::Profile& profile();
  bool is_stressed_word(std::string_view word) const;
  bool has_suspended_end(std::string_view word, std::string_view after) const;
  bool has_suspended_start(std::string_view before, std::string_view word) const;
  bool is_elided(std::string_view start, std::string_view end);
  bool is_name_with_ending(std::string_view name, std::string_view ending);
  bool is_inclusive_ending(std::string_view ending);
  bool is_inclusive(std::string_view stem, std::string_view endings);

  const Lexicon& lexicon_;
  std::optional<ranking::Profile> profile_;  // The lists of all the lexicon's languages.
};

}  // namespace emend
