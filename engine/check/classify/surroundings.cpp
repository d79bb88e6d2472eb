#include "check/classify/surroundings.h"

#include <algorithm>
#include <optional>

#include "check/classify/excuses.h"
#include "check/classify/word_examiner.h"
#include "check/lines.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/words.h"

namespace emend {
namespace {

// In code points. A longer reach would see the rest of a line of minified code.
constexpr size_t kSurroundingsReach = 60;
constexpr uint8_t kMostCounted = 8;
constexpr size_t kLongestShortWord = 3;

bool ends_line(char32_t c) { return c == '\n' || c == '\r' || c == U'\uFEFF'; }

// Moves over the line: backwards if `step` is previous_code_point.
template <typename Step>
size_t reach_from(std::string_view text, size_t position, size_t limit, Step step) {
  for (size_t count = 0; position != limit && count < kSurroundingsReach; ++count) {
    size_t next = position;
    if (ends_line(step(text, next))) break;
    position = next;
  }
  return position;
}

bool is_among(char32_t c, std::u32string_view set) { return set.find(c) != set.npos; }
bool is_space_or_end(char32_t c) { return c == 0 || c == ' ' || c == '\t' || c == U'\u00A0'; }

// `beyond` is the character after `c`, going away from the word. Both are 0 past the line's end.
Edge edge_of(char32_t c, char32_t beyond, bool is_before) {
  if (is_space_or_end(c) || is_among(c, U"—–")) return Edge::kSpace;
  if (is_among(c, U"\"'`‘’“”„«»")) return Edge::kQuote;
  if (c == '_' || is_word_character(c)) return Edge::kName;
  if (c == (is_before ? U'(' : U')')) return Edge::kBracket;
  if (is_hyphen(c) && is_word_character(beyond)) return Edge::kHyphen;
  if (c == '*' || is_among(c, is_before ? U">{[" : U"}]") || (c == '<' && !is_before))
    return Edge::kMarkup;
  if (!is_before && is_among(c, U".,;:!?…") && !is_word_character(beyond))
    return Edge::kPunctuation;
  return Edge::kSymbol;
}

template <typename Step>
Edge edge_from(std::string_view side, size_t position, Step step) {
  const size_t limit = side.size() - position;
  const bool is_before = position > 0;
  const char32_t c = position == limit ? 0 : step(side, position);
  return edge_of(c, position == limit ? 0 : step(side, position), is_before);
}

bool is_letter_byte(char c) { return is_ascii_letter(c) || (c & 0x80) != 0; }
bool is_code_sign(char c) { return contains("=_(){}[]<>|&$@\\%^~+;", c); }

// The next run of letters. It ends before a capital that follows a small letter.
std::optional<ByteRange> next_letters(std::string_view text, size_t position) {
  while (position < text.size() && !is_letter_byte(text[position])) ++position;
  if (position == text.size()) return std::nullopt;
  size_t end = position + 1;
  while (end < text.size() && is_letter_byte(text[end]) &&
         !(is_ascii_lower(text[end - 1]) && is_ascii_upper(text[end]))) {
    ++end;
  }
  return ByteRange{position, end};
}

// `gap` parts the neighbour from the unknown word.
Neighbour neighbour_of(std::string_view word, bool is_known, std::string_view gap) {
  if (gap.size() > 1 && gap.find_first_not_of(" \t,") != gap.npos) return Neighbour::kBeyondSymbols;
  size_t second = 0;
  const bool is_capitalised = is_capital(next_code_point(word, second));
  if (!is_known) return is_capitalised ? Neighbour::kUnknownCapitalised : Neighbour::kUnknown;
  if (is_capitalised) return Neighbour::kCapitalised;
  return count_code_points(word) <= kLongestShortWord ? Neighbour::kShortWord
                                                      : Neighbour::kLongWord;
}

// Counts the words and signs of one side, and returns the word that is nearest to the unknown one.
Neighbour read_side(const WordInLine& line, bool is_before, WordExaminer& examiner,
                    Surroundings& around) {
  const std::string_view side = is_before ? line.before : line.after;
  const auto count = [](uint8_t& counter) { counter += counter < kMostCounted; };
  for (const char c : side) {
    if (is_code_sign(c)) count(around.symbols);
  }
  std::optional<ByteRange> nearest;
  bool is_nearest_known = false;
  for (auto run = next_letters(side, 0); run; run = next_letters(side, run->end)) {
    const std::string_view word = text_of(side, *run);
    const bool is_letter = count_code_points(word) == 1;
    const bool is_known = is_letter || examiner.knows(word);
    if (!is_letter && word != line.word)
      count(is_known ? around.known_words : around.unknown_words);
    if (nearest && !is_before) continue;
    nearest = run;
    is_nearest_known = is_known;
  }
  if (!nearest) return Neighbour::kNone;
  // "McCulloch" is one name.
  if (side.substr(nearest->begin).starts_with("Mc")) is_nearest_known = false;
  return neighbour_of(text_of(side, *nearest), is_nearest_known,
                      is_before ? side.substr(nearest->end) : side.substr(0, nearest->begin));
}

bool follows_end_of_sentence(std::string_view before) {
  for (size_t position = before.size(); position > 0;) {
    const char32_t c = previous_code_point(before, position);
    if (is_word_character(c) || c == ',') return false;
    if (is_among(c, U".!?:>")) break;
  }
  return true;
}

}  // namespace

SpanKind judged_kind(const Prose& prose, const Span& span) {
  const bool is_name =
      span.kind == SpanKind::kString && !contains(trim(text_of(prose.text(), span.range)), ' ');
  return is_name ? SpanKind::kIdentifier : span.kind;
}

Surroundings look_around(const Prose& prose, const Span& span, ByteRange word,
                         const SlipEvidence& evidence, WordExaminer& examiner) {
  const std::string_view source = prose.source();
  const auto [begin, end] = prose.source_range(word);
  WordInLine line{text_of(source, {reach_from(source, begin, 0, previous_code_point), begin}),
                  text_of(prose.text(), word),
                  text_of(source, {end, reach_from(source, end, source.size(), next_code_point)})};
  // The code after a comment says nothing about its words.
  if (span.traits.is_comment) line.after = line.after.substr(0, line.after.find("*/"));
  if (is_excused(line, evidence.correction, examiner)) return {};
  Surroundings around{.may_be_typo = true,
                      .is_comment = span.traits.is_comment,
                      .is_data = span.traits.is_data,
                      .starts_sentence = follows_end_of_sentence(line.before),
                      .speaks_of_spelling = speaks_of_spelling(line),
                      .before = edge_from(line.before, line.before.size(), previous_code_point),
                      .after = edge_from(line.after, 0, next_code_point)};
  around.previous = read_side(line, true, examiner, around);
  around.next = read_side(line, false, examiner, around);
  const bool is_in_full_name =
      evidence.features[typo::kIsCapitalised] > 0 && evidence.known_corrections.empty() &&
      ((around.before == Edge::kSpace && around.previous == Neighbour::kUnknownCapitalised) ||
       (around.after == Edge::kSpace && around.next == Neighbour::kUnknownCapitalised));
  return is_in_full_name ? Surroundings() : around;
}

}  // namespace emend
