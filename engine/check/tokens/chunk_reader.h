#pragma once

#include <bitset>
#include <string>
#include <string_view>
#include <vector>

#include "check/tokens/hash_cache.h"
#include "dictionary/lexicon.h"
#include "document/prose.h"
#include "support/hash.h"
#include "unicode/words.h"

namespace emend {

// The obvious way to find unknown words: tokenise, and ask the lexicon. WordScanner gives the same
// answers by sending only a few chunks here.
class ChunkReader {
 public:
  // What `cache` holds for the hash of a text that was judged alone, seeded by its kind of run.
  enum Outcome : unsigned { kClean = 1, kHasUnknownWord, kIsOneUnknownWord };
  static constexpr uint64_t seed_for(SpanKind kind) {
    return mix_bits(static_cast<uint64_t>(kind));
  }

  ChunkReader(const Lexicon& lexicon, HashCache& cache);

  // Appends the unknown words of `chunk`, a stretch of `text` without white space.
  void judge_chunk(std::string_view text, ByteRange chunk, SpanKind kind,
                   std::vector<ByteRange>& unknown);

  // Appends the unknown words of `range`, even those that are notation. So it finds no fewer.
  void judge_span(std::string_view text, ByteRange range, SpanKind kind,
                  std::vector<ByteRange>& unknown);

  // Whether `word` is half of a word that is hyphenated at the end of a line.
  bool is_broken_across_lines(std::string_view text, ByteRange word);
  // Whether `word` makes an entry with the word before or after it: "de facto".
  bool is_part_of_phrase(std::string_view text, ByteRange word);

  const Lexicon& lexicon() const { return lexicon_; }

 private:
  template <typename Judge>
  bool remembered(std::string_view text, std::string_view word, uint64_t seed, const Judge& judge);
  bool lexicon_accepts(std::string_view word) const;
  bool accepts(std::string_view word);
  bool accepts_in_prose(std::string_view word);
  bool accepts_in_code(std::string_view word);
  bool accepts_with_neighbours(std::string_view span, const Token& token);
  bool has_entry(std::string_view entry, uint32_t flag) const;
  void note_if_in_phrases(std::string_view word);
  bool is_joiner(char32_t c) const;
  bool writes_script_of(std::string_view word) const;

  template <typename Report>
  void judge_unspaced(std::string_view token, const Report& report);
  template <typename Report>
  void judge_identifier(std::string_view token, const Report& report);

  const Lexicon& lexicon_;
  bool has_phrases_ = false;
  std::bitset<1 << 14> rare_words_;    // By hash. Only these can be part of a phrase.
  bool has_curly_apostrophe_ = false;  // In some dictionary.
  std::u32string joiners_;             // What the dictionaries allow inside words besides letters.
  HashCache& cache_;
};

}  // namespace emend
