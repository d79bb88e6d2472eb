#include "check/tokens/chunk_reader.h"

#include <algorithm>
#include <utility>

#include "check/tokens/brackets.h"
#include "check/tokens/byte_runs.h"
#include "check/tokens/notation.h"
#include "check/tokens/struck_keys.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

constexpr size_t kShortestWordInCode = 3;
constexpr size_t kShortestCamelCaseName = 6;
constexpr size_t kLongestNumberSuffix = 3;  // "20-ih", "5-ти".
// How many joined words on each side may be part of one entry, as in "vis-à-vis".
constexpr size_t kMaxJoinedNeighbours = 3;
constexpr size_t kLongestWordInBytes = 4 * kMaxWordLength;

size_t count_letters(std::string_view word) {
  return is_ascii(word) ? word.size() : count_code_points(to_plain_spelling(word));
}

bool is_number_suffix(std::string_view span, const Token& token) {
  return token.begin >= 2 && span[token.begin - 1] == '-' &&
         is_ascii_digit(span[token.begin - 2]) &&
         count_letters(span.substr(token.begin, token.end - token.begin)) <= kLongestNumberSuffix;
}

// Such as the colour #fffac2.
bool is_hexadecimal_number(std::string_view token) {
  return token.find_first_not_of("0123456789abcdefABCDEF") == std::string_view::npos;
}

// Moves over a word's characters: backwards if `step` is previous_code_point.
template <typename Step>
size_t skip_word_characters(std::string_view text, size_t position, size_t limit, Step step) {
  for (size_t count = 0; position != limit && count < kMaxWordLength; ++count) {
    size_t next = position;
    if (!is_word_character(step(text, next))) break;
    position = next;
  }
  return position;
}

}  // namespace

ChunkReader::ChunkReader(const Lexicon& lexicon, HashCache& cache)
    : lexicon_(lexicon), cache_(cache) {
  for (const SharedDictionary& dictionary : lexicon.dictionaries()) {
    has_curly_apostrophe_ |= dictionary->words().symbol_of(U'’') != Dfa::kNoSymbol;
    has_phrases_ |= dictionary->words().symbol_of(U' ') != Dfa::kNoSymbol;
    joiners_ += to_utf32(dictionary->file().property(kWordCharactersProperty));
  }
  std::erase_if(joiners_, is_word_character);
}

// `word` lies within `text`, whose later bytes make hashing faster.
template <typename Judge>
bool ChunkReader::remembered(std::string_view text, std::string_view word, uint64_t seed,
                             const Judge& judge) {
  const size_t begin = word.data() - text.data();
  const uint64_t hash = hash_byte_run(text, begin, begin + word.size(), seed);
  if (const unsigned known = cache_.find(hash)) return known == kClean;
  const bool is_clean = judge();
  cache_.store(hash, is_clean ? kClean : kHasUnknownWord);
  return is_clean;
}

void ChunkReader::judge_chunk(std::string_view text, ByteRange chunk, SpanKind kind,
                              std::vector<ByteRange>& unknown) {
  const std::string_view bytes = text.substr(chunk.begin, chunk.end - chunk.begin);
  const size_t first = unknown.size();
  size_t position = 0;
  while (const auto span = next_wordy_span(bytes, kind, position)) {
    judge_span(text, {chunk.begin + span->begin, chunk.begin + span->end}, kind, unknown);
  }
  if (kind == SpanKind::kIdentifier || unknown.size() == first ||
      bytes.find_first_of(")]}") == std::string_view::npos) {
    return;
  }
  const auto is_piece = [&](ByteRange word) {
    return is_completed_by_brackets(bytes, {word.begin - chunk.begin, word.end - chunk.begin},
                                    [&](std::string_view whole) { return accepts_in_code(whole); });
  };
  unknown.erase(std::remove_if(unknown.begin() + first, unknown.end(), is_piece), unknown.end());
}

void ChunkReader::judge_span(std::string_view text, ByteRange range, SpanKind kind,
                             std::vector<ByteRange>& unknown) {
  const std::string_view span = text.substr(range.begin, range.end - range.begin);
  const auto report = [&](std::string_view word) {
    const size_t begin = word.data() - text.data();
    unknown.push_back({begin, begin + word.size()});
  };
  for (auto token = next_token(span, 0); token; token = next_token(span, token->end)) {
    const std::string_view word = span.substr(token->begin, token->end - token->begin);
    if (token->is_unspaced) {
      if (kind == SpanKind::kProse) judge_unspaced(word, report);
    } else if (kind != SpanKind::kProse) {
      judge_identifier(word, report);
    } else if (token->has_digit) {
      if (has_struck_digit(word, lexicon_)) report(word);
    } else if (!token->has_underscore &&
               !remembered(text, word, seed_for(kind), [&] { return accepts_in_prose(word); }) &&
               !is_number_suffix(span, *token) && !accepts_with_neighbours(span, *token)) {
      report(word);
    }
  }
}

bool ChunkReader::lexicon_accepts(std::string_view word) const {
  if (word.size() > kLongestWordInBytes) return false;
  if (lexicon_.accepts(word)) return true;
  // A Hunspell dictionary knows typesetting only as far as its author thought of it.
  if (!is_ascii(word)) {
    const std::string plain = to_plain_spelling(word);
    if (plain != word && lexicon_.accepts(plain)) return true;
  }
  return has_curly_apostrophe_ && contains(word, '\'') &&
         lexicon_.accepts(with_apostrophe(word, U'’'));
}

bool ChunkReader::accepts(std::string_view word) {
  constexpr uint64_t kVerdictSeed = mix_bits('v');
  return remembered(word, word, kVerdictSeed, [&] { return lexicon_accepts(word); });
}

bool ChunkReader::accepts_in_prose(std::string_view word) {
  if (lexicon_accepts(word) || count_letters(word) == 1) return true;
  if (word.size() > kLongestWordInBytes) return false;
  note_if_in_phrases(word);
  const Casing& casing = lexicon_.casing();
  if (casing.shape(word) != CaseShape::kMixed) return false;
  if (lexicon_.judge_personal(word) == Verdict::kForbidden) return false;
  // An acronym with an ending: CPUs, DVD's, PhDs.
  std::string_view stem = word;
  for (const std::string_view ending : {"s", "'", "’"}) {
    if (stem.ends_with(ending)) stem.remove_suffix(ending.size());
  }
  if (casing.shape(stem) == CaseShape::kUpper) return accepts(stem);
  if (stem != word && is_ascii_upper(stem.back()) && accepts(stem)) return true;
  // A name made of words: JavaScript, fileName. If it is one word in all, its case is a slip.
  const auto is_word = [&](std::string_view part) {
    return count_letters(part) > 1 && accepts_in_code(part);
  };
  if (count_letters(stem) < kShortestCamelCaseName ||
      !std::ranges::all_of(identifier_parts(word), is_word)) {
    return false;
  }
  // Personal words are not asked, since accepting "postcss" must not condemn "PostCSS".
  const std::string upper = casing.upper(word);
  for (size_t index = 0; index < lexicon_.dictionaries().size(); ++index) {
    if (!lexicon_.is_personal(index) &&
        lexicon_.dictionaries()[index]->speller().judge(upper) == Verdict::kCorrect) {
      return false;
    }
  }
  return true;
}

// Code has its own rules for capitals, and a word in capitals matches an entry in any case.
bool ChunkReader::accepts_in_code(std::string_view word) {
  return count_letters(word) < kShortestWordInCode || accepts(word) ||
         (word.size() <= kLongestWordInBytes && accepts(lexicon_.casing().upper(word)));
}

bool ChunkReader::is_joiner(char32_t c) const {
  return c == '.' || is_hyphen(c) || is_apostrophe(c) || joiners_.find(c) != std::u32string::npos;
}

// An entry may reach beyond the token: "etc.", "'tis", "Arbeits-", "EU:s", "vis-à-vis".
bool ChunkReader::accepts_with_neighbours(std::string_view span, const Token& token) {
  if (token.end - token.begin == span.size()) return false;
  using Edges = std::array<size_t, 2 * kMaxJoinedNeighbours + 1>;
  const auto find_edges = [&](Edges& edges, size_t limit, auto step) {
    size_t count = 1;
    while (count < edges.size() && edges[count - 1] != limit) {
      size_t position = edges[count - 1];
      if (!is_joiner(step(span, position))) break;
      edges[count++] = position;
      const size_t beyond = skip_word_characters(span, position, limit, step);
      if (beyond == position) break;
      edges[count++] = beyond;
    }
    return count;
  };
  Edges begins{token.begin};
  Edges ends{token.end};
  const size_t begin_count = find_edges(begins, 0, previous_code_point);
  const size_t end_count = find_edges(ends, span.size(), next_code_point);
  for (size_t left = 0; left < begin_count; ++left) {
    for (size_t right = left == 0; right < end_count; ++right) {
      if (accepts(span.substr(begins[left], ends[right] - begins[left]))) return true;
    }
  }
  return false;
}

bool ChunkReader::is_broken_across_lines(std::string_view text, ByteRange word) {
  const auto join_halves = [&](ByteRange first, ByteRange second) {
    return first.begin < first.end && second.begin < second.end &&
           accepts(std::string(text.substr(first.begin, first.end - first.begin))
                       .append(text.substr(second.begin, second.end - second.begin)));
  };
  // One line end, and indentation.
  const auto is_line_break = [&](size_t begin, size_t end) {
    const std::string_view blanks = text.substr(begin, end - begin);
    return std::ranges::count(blanks, contains(blanks, '\n') ? '\n' : '\r') == 1;
  };
  if (word.end + 1 < text.size() && text[word.end] == '-' && is_ascii_space(text[word.end + 1])) {
    size_t next = word.end + 1;
    while (next < text.size() && is_ascii_space(text[next])) ++next;
    if (is_line_break(word.end, next) &&
        join_halves(word, {next, skip_word_characters(text, next, text.size(), next_code_point)})) {
      return true;
    }
  }
  size_t gap = word.begin;
  while (gap > 0 && is_ascii_space(text[gap - 1])) --gap;
  return gap > 0 && text[gap - 1] == '-' && is_line_break(gap, word.begin) &&
         join_halves({skip_word_characters(text, gap - 1, 0, previous_code_point), gap - 1}, word);
}

bool ChunkReader::has_entry(std::string_view entry, uint32_t flag) const {
  return std::ranges::any_of(lexicon_.dictionaries(), [&](const SharedDictionary& dictionary) {
    return (dictionary->words().lookup(entry) & flag) != 0;
  });
}

// The words of phrases are marked as rare. This asks while the word's states are in the cache.
void ChunkReader::note_if_in_phrases(std::string_view word) {
  if (has_phrases_ && has_entry(to_ascii_lower(word), kRare)) {
    rare_words_.set(hash_byte_run(word, 0, word.size(), 0) % rare_words_.size());
  }
}

bool ChunkReader::is_part_of_phrase(std::string_view text, ByteRange word) {
  const uint64_t hash = hash_byte_run(text, word.begin, word.end, 0);
  if (!rare_words_[hash % rare_words_.size()]) return false;
  const auto lower = [&](size_t begin, size_t end) {
    return to_ascii_lower(text.substr(begin, end - begin));
  };
  // A space, a hyphen, or one line end with its indentation.
  const auto beyond_gap = [&](size_t position, size_t limit, auto step) {
    constexpr size_t kWidestGap = 40;
    size_t line_ends = 0;
    for (size_t count = 0; position != limit && count < kWidestGap; ++count) {
      size_t next = position;
      const char32_t c = step(text, next);
      line_ends += c == '\n';
      if (line_ends > 1 || !(is_ascii_space(c) || c == U'\u00A0' || (c == '-' && count == 0)))
        break;
      position = next;
    }
    return position;
  };
  const size_t previous_end = beyond_gap(word.begin, 0, previous_code_point);
  const size_t previous = skip_word_characters(text, previous_end, 0, previous_code_point);
  const size_t next = beyond_gap(word.end, text.size(), next_code_point);
  const size_t next_end = skip_word_characters(text, next, text.size(), next_code_point);
  const std::string own = lower(word.begin, word.end);
  return has_entry(own, kRare) && (has_entry(lower(previous, previous_end) + " " + own, kWord) ||
                                   has_entry(own + " " + lower(next, next_end), kWord));
}

bool ChunkReader::writes_script_of(std::string_view word) const {
  size_t position = 0;
  const char32_t first = next_code_point(word, position);
  for (size_t index = 0; index < lexicon_.dictionaries().size(); ++index) {
    const Dfa& words = lexicon_.dictionaries()[index]->words();
    if (!lexicon_.is_personal(index) && words.symbol_of(first) != Dfa::kNoSymbol) return true;
  }
  return false;
}

// Chinese in an English text is no mistake, but a Thai dictionary has a say on Thai.
template <typename Report>
void ChunkReader::judge_unspaced(std::string_view token, const Report& report) {
  if (!writes_script_of(token) || accepts(token)) return;
  size_t begin = 0;
  for (const size_t end : unspaced_word_ends(token)) {
    const std::string_view word = token.substr(begin, end - begin);
    if (!accepts_in_prose(word)) report(word);
    begin = end;
  }
}

template <typename Report>
void ChunkReader::judge_identifier(std::string_view token, const Report& report) {
  if (is_ascii_digit(token.front()) || is_hexadecimal_number(token)) return;
  const Casing& casing = lexicon_.casing();
  std::string_view before;
  for (const std::string_view part : identifier_parts(token)) {
    const std::string_view acronym = std::exchange(before, part);
    if (accepts_in_code(part)) continue;
    // After capitals the cut is a guess: XMLparser, sendBEfore.
    if (acronym.end() == part.begin() && casing.upper(acronym) == acronym) {
      size_t second_letter = 0;
      next_code_point(part, second_letter);
      if (accepts_in_code(part.substr(second_letter)) ||
          accepts_in_code({acronym.data(), acronym.size() + part.size()})) {
        continue;
      }
    }
    if (lexicon_accepts(token)) return;
    report(part);
  }
}

}  // namespace emend
