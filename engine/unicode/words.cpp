#include "unicode/words.h"

#include <unicode/ubrk.h>
#include <unicode/uchar.h>
#include <unicode/utext.h>

#include <array>

#include "support/strings.h"
#include "unicode/casing.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

enum class WordRole : uint8_t {
  kNone,
  kLetter,
  kDigit,
  kUnspacedLetter,
  kMark,       // Belongs to the letter before it.
  kInvisible,  // Passed over inside a word, like a soft hyphen.
  kUnderscore,
  kInfix,  // Joins two letters, like an apostrophe.
};

constexpr std::array<WordRole, 0x80> kAsciiRoles = [] {
  std::array<WordRole, 0x80> roles{};
  for (char32_t c = 0; c < roles.size(); ++c) {
    if (is_ascii_letter(c)) roles[c] = WordRole::kLetter;
    if (is_ascii_digit(c)) roles[c] = WordRole::kDigit;
  }
  roles['_'] = WordRole::kUnderscore;
  roles['\''] = WordRole::kInfix;
  return roles;
}();

// Scripts without spaces part their words with it. In others it only lets a long word break.
constexpr char32_t kZeroWidthSpace = 0x200B;

WordRole role_beyond_ascii(char32_t c) {
  if (c == kZeroWidthSpace) return WordRole::kInvisible;
  const auto code = static_cast<UChar32>(c);
  switch (u_getIntPropertyValue(code, UCHAR_WORD_BREAK)) {
    case U_WB_ALETTER:
    case U_WB_HEBREW_LETTER:
      // Bold and double-struck letters are mathematics, and are passed over as numbers are.
      if (c > 0x2100 && u_hasBinaryProperty(code, UCHAR_MATH)) return WordRole::kDigit;
      return u_isalpha(code) && !u_hasBinaryProperty(code, UCHAR_EMOJI) ? WordRole::kLetter
                                                                        : WordRole::kNone;
    case U_WB_NUMERIC:
      return WordRole::kDigit;
    case U_WB_EXTEND:
      if (u_hasBinaryProperty(code, UCHAR_EMOJI_COMPONENT)) return WordRole::kNone;
      return u_isIDIgnorable(code) ? WordRole::kInvisible : WordRole::kMark;
    case U_WB_FORMAT:
    case U_WB_ZWJ:
      return WordRole::kInvisible;
    case U_WB_MIDLETTER:
    case U_WB_MIDNUMLET:
      return c == U'’' || c == U'·' || c == U'״' ? WordRole::kInfix : WordRole::kNone;
    default:
      return u_isalpha(code) ? WordRole::kUnspacedLetter : WordRole::kNone;
  }
}

inline WordRole role_of(char32_t c) { return c < 0x80 ? kAsciiRoles[c] : role_beyond_ascii(c); }

// Moves `token.end` from its first character to its last.
void extend_token(std::string_view text, Token& token) {
  WordRole gap = WordRole::kNone;  // What was passed over since the last letter.
  for (size_t position = token.end; position < text.size();) {
    if (gap == WordRole::kNone && !token.is_unspaced && is_ascii_letter(text[position])) {
      while (++position < text.size() && is_ascii_letter(text[position])) continue;
      token.end = position;
      continue;
    }
    const char32_t c = next_code_point(text, position);
    const WordRole role = role_of(c);
    if (role == WordRole::kNone || (c == kZeroWidthSpace && token.is_unspaced)) return;
    if (role == WordRole::kInvisible) continue;
    if (role == WordRole::kInfix || role == WordRole::kUnderscore) {
      if (gap == WordRole::kInfix || (gap != WordRole::kNone && gap != role)) return;
      gap = role;
      continue;
    }
    if (role == WordRole::kMark ? gap != WordRole::kNone
                                : token.is_unspaced != (role == WordRole::kUnspacedLetter)) {
      return;
    }
    token.has_digit |= role == WordRole::kDigit;
    token.has_underscore |= gap == WordRole::kUnderscore;
    token.end = position;
    gap = WordRole::kNone;
  }
}

}  // namespace

std::optional<Token> next_token(std::string_view text, size_t position) {
  while (position < text.size()) {
    const size_t begin = position;
    const WordRole role = role_of(next_code_point(text, position));
    if (role != WordRole::kLetter && role != WordRole::kDigit &&
        role != WordRole::kUnspacedLetter) {
      continue;
    }
    Token token{begin, position, role == WordRole::kDigit, false,
                role == WordRole::kUnspacedLetter};
    extend_token(text, token);
    return token;
  }
  return std::nullopt;
}

bool is_word_character(char32_t c) {
  const WordRole role = role_of(c);
  return role >= WordRole::kLetter && role <= WordRole::kInvisible;
}

std::vector<size_t> unspaced_word_ends(std::string_view token) {
  UErrorCode status = U_ZERO_ERROR;
  thread_local const icu::LocalUBreakIteratorPointer breaks(
      ubrk_open(UBRK_WORD, "", nullptr, 0, &status));
  const icu::LocalUTextPointer text(
      utext_openUTF8(nullptr, token.data(), static_cast<int64_t>(token.size()), &status));
  if (breaks.isValid()) ubrk_setUText(breaks.getAlias(), text.getAlias(), &status);
  if (breaks.isNull() || U_FAILURE(status)) return {token.size()};
  std::vector<size_t> ends;
  for (int32_t end = 0; (end = ubrk_next(breaks.getAlias())) != UBRK_DONE;) ends.push_back(end);
  return ends;
}

std::vector<std::string_view> identifier_parts(std::string_view identifier) {
  std::vector<std::string_view> parts;
  size_t begin = 0;
  const auto cut = [&](size_t end, size_t next) {
    if (end > begin) parts.push_back(identifier.substr(begin, end - begin));
    begin = next;
  };
  size_t capitals = 0;  // In a row, just before the position.
  size_t last_capital = 0;
  bool follows_small = false;
  for (size_t position = 0; position < identifier.size();) {
    const size_t at = position;
    const char32_t c = next_code_point(identifier, position);
    const WordRole role = role_of(c);
    if (role == WordRole::kMark || role == WordRole::kInvisible) continue;
    const bool is_small = is_small_letter(c);
    if (role == WordRole::kDigit || role == WordRole::kUnderscore) cut(at, position);
    if (is_small && capitals > 1) cut(last_capital, last_capital);
    if (is_capital(c)) {
      if (follows_small) cut(at, at);
      last_capital = at;
      ++capitals;
    } else {
      capitals = 0;
    }
    follows_small = is_small;
  }
  cut(identifier.size(), identifier.size());
  return parts;
}

}  // namespace emend
