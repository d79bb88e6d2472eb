#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "check/scan/hash_cache.h"
#include "dictionary/lexicon.h"
#include "document/prose.h"
#include "unicode/words.h"

namespace emend {

// The obvious way to find unknown words: tokenise, and ask the lexicon. WordScanner gives the same
// answers by sending only a few chunks here.
class WordJudge {
 public:
  explicit WordJudge(const Lexicon& lexicon);

  // Appends the unknown words of `chunk`, a stretch of `text` without white space.
  void judge_chunk(std::string_view text, ByteRange chunk, RunKind kind,
                   std::vector<ByteRange>& unknown);

  // The same without regard to notation, which can only hide words.
  void judge_span(std::string_view text, ByteRange span, RunKind kind,
                  std::vector<ByteRange>& unknown);

  // Whether `word` is half of a word that is hyphenated at the end of a line.
  bool is_broken_across_lines(std::string_view text, ByteRange word);

 private:
  bool accepts(std::string_view word);
  bool accepts_in_prose(std::string_view word);
  bool accepts_in_code(std::string_view word);
  bool accepts_with_neighbours(std::string_view span, const Token& token);
  bool is_joiner(char32_t c) const;
  bool writes_script_of(std::string_view word) const;

  template <typename Report>
  void judge_unspaced(std::string_view token, const Report& report);
  template <typename Report>
  void judge_identifier(std::string_view token, const Report& report);

  const Lexicon& lexicon_;
  std::u32string joiners_;  // What the dictionaries allow inside words besides letters.
  HashCache verdicts_;
};

}  // namespace emend
