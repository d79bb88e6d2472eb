#include "check/tokens/notation.h"

#include <algorithm>
#include <array>

#include "document/bytes.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"
#include "unicode/words.h"

namespace emend {
namespace {

using document::is_name_byte;

// A span is letters and digits together with the signs that notation puts between them. Quotes,
// brackets, commas and dashes end it. These bits say what a span holds.
enum SpanTrait : uint8_t {
  kInSpan = 1 << 0,
  kHasDot = 1 << 1,
  kHasSlash = 1 << 2,
  kHasColon = 1 << 3,
  kHasSigil = 1 << 4,
};

constexpr size_t kShortestHash = 8;
constexpr size_t kShortestEncodedData = 16;
constexpr size_t kShortestSentenceEnd = 4;

constexpr std::string_view kUrlPrefixes[] = {"www.", "mailto:", "data:", "urn:", "doi:", "tel:"};

constexpr std::array<uint8_t, 0x80> kSpanTraits = [] {
  std::array<uint8_t, 0x80> traits{};
  for (char32_t c = 0; c < traits.size(); ++c) traits[c] = is_ascii_alphanumeric(c) ? kInSpan : 0;
  for (const char c : std::string_view("-_+=~'")) traits[c] = kInSpan;
  for (const char c : std::string_view("@\\$%#&")) traits[c] = kInSpan | kHasSigil;
  traits['.'] = kInSpan | kHasDot;
  traits['/'] = kInSpan | kHasSlash;
  traits[':'] = kInSpan | kHasColon;
  return traits;
}();

uint8_t span_traits_beyond_ascii(char32_t c) {
  return is_word_character(c) || is_apostrophe(c) || is_hyphen(c) || c == U'·' || c == U'״'
             ? kInSpan
             : 0;
}

inline uint8_t span_traits_of(char32_t c) {
  return c < 0x80 ? kSpanTraits[c] : span_traits_beyond_ascii(c);
}

constexpr bool is_hexadecimal_digit(char c) {
  return is_ascii_digit(c) || (to_ascii_lower(c) >= 'a' && to_ascii_lower(c) <= 'f');
}

// Where a URL starts within the span.
size_t find_url(std::string_view span) {
  const size_t slash = span.find('/');
  if (size_t start = slash == std::string_view::npos ? slash : span.find("://");
      start != std::string_view::npos) {
    while (start > 0 && (is_name_byte(span[start - 1]) || contains("+'", span[start - 1]))) --start;
    return start;
  }
  for (const std::string_view prefix : kUrlPrefixes) {
    if (span[0] == prefix[0] && span.size() > prefix.size() && span.starts_with(prefix)) return 0;
  }
  // A host and a path, as in "example.org/a?b".
  if (slash == std::string_view::npos) return slash;
  const size_t dot = span.rfind('.', slash);
  const bool has_host =
      dot != std::string_view::npos && dot > 0 && slash > dot + 2 && is_ascii_lower(span[dot + 1]);
  return has_host ? 0 : std::string_view::npos;
}

// A URL runs on past commas and balanced brackets.
size_t find_url_end(std::string_view chunk, size_t position) {
  int depth = 0;
  while (position < chunk.size()) {
    size_t next = position;
    const char32_t c = next_code_point(chunk, next);
    depth += (c == '(' || c == '[') - (c == ')' || c == ']');
    if (depth < 0 || c == '<' || c == '>' || c == '"' || c == '`') break;
    if (c >= 0x80 && span_traits_of(c) == 0) break;
    position = next;
  }
  return position;
}

// Hashes, UUIDs and hardware addresses.
bool is_hash(std::string_view span) {
  if (span.size() < kShortestHash) return false;
  size_t digits = 0;
  for (const char c : span) {
    if (is_hexadecimal_digit(c)) {
      ++digits;
    } else if (!contains("-:._'", c)) {
      return false;
    }
  }
  return digits >= kShortestHash;
}

// Base64 and keys. Random characters switch to a capital or between letter and digit two times in
// five; even a busy identifier does so only one time in five.
bool is_encoded_data(std::string_view span) {
  if (span.size() < kShortestEncodedData) return false;
  size_t switches = 0;
  for (size_t at = 1; at < span.size(); ++at) {
    const char before = span[at - 1];
    const char c = span[at];
    switches += (is_ascii_lower(before) && is_ascii_upper(c)) ||
                (is_ascii_letter(before) && is_ascii_digit(c)) ||
                (is_ascii_digit(before) && is_ascii_letter(c));
  }
  return switches * 15 >= span.size() * 4 || (span.ends_with("==") && switches > 0);
}

// "notes.txt", ".profile", "os.path.join", but not the missing space of "finished.Then".
bool is_dotted_name(std::string_view span) {
  size_t dots = 0;
  size_t last = 0;
  for (size_t at = 0; at + 1 < span.size(); ++at) {
    if (span[at] != '.' || !is_name_byte(span[at + 1])) continue;
    if (at > 0 && !is_name_byte(span[at - 1]) && span[at - 1] != '/') continue;
    ++dots;
    last = at;
  }
  if (dots != 1 || last < kShortestSentenceEnd) return dots > 0;
  const std::string_view after = span.substr(last + 1);
  const bool starts_sentence =
      is_ascii_upper(after[0]) && std::none_of(after.begin() + 1, after.end(), is_ascii_upper);
  const bool has_footnote = is_ascii_digit(after[0]) && is_ascii_lower(span[last - 1]);
  return !starts_sentence && !has_footnote;
}

// "input/output" is two words.
bool is_path(std::string_view span) {
  while (!span.empty() && contains("'.:", span.back())) span.remove_suffix(1);
  const size_t slash = span.find('/');
  const bool is_rooted =
      slash == 0 || (slash != std::string_view::npos && contains(".~:='", span[slash - 1]));
  return is_rooted || span.ends_with('/');
}

// Addresses, handles, variables, commands, escapes, colours and entities.
bool has_sigil_before_name(std::string_view span, char after) {
  for (size_t at = 0; at + 1 < span.size(); ++at) {
    const char sigil = span[at];
    if (!(span_traits_of(sigil & 0x7F) & kHasSigil) || (sigil & 0x80) ||
        !is_name_byte(span[at + 1]))
      continue;
    if (sigil == '&' && after != ';') continue;
    if (sigil == '%' && at > 0 && is_ascii_digit(span[at - 1]) &&
        !is_hexadecimal_digit(span[at + 1]))
      continue;
    if (sigil != '#' || std::all_of(span.begin() + at + 1, span.end(), [](char c) {
          return is_hexadecimal_digit(c) || c == '.' || c == '\'';
        })) {
      return true;
    }
  }
  return false;
}

// "-Wconversion", "-ffast-math", "-lcrypto", "-mthumb".
bool is_compiler_flag(std::string_view span) {
  return span.size() > 2 && span[0] == '-' && contains("WDfIlm", span[1]);
}

// `rest` is what follows the span in its chunk.
bool is_notation(std::string_view span, uint8_t traits, std::string_view rest, SpanKind kind) {
  if (is_hash(span) || is_encoded_data(span)) return true;
  if (kind == SpanKind::kIdentifier) return false;
  if (is_compiler_flag(span) || ((traits & kHasDot) && is_dotted_name(span))) return true;
  if ((traits & kHasSlash) && is_path(span)) return true;
  if ((traits & kHasSigil) && has_sigil_before_name(span, rest.empty() ? ' ' : rest[0]))
    return true;
  if (kind == SpanKind::kString) return false;
  const bool is_option = span.size() > 2 && span.starts_with("--") && is_ascii_lower(span[2]);
  return is_option || rest.starts_with("()") ||
         ((traits & kHasColon) && contains(span.substr(0, span.size() - 1), "::"));
}

}  // namespace

std::optional<ByteRange> next_wordy_span(std::string_view chunk, SpanKind kind, size_t& position) {
  while (position < chunk.size()) {
    const size_t begin = position;
    size_t end = begin;
    uint8_t traits = 0;
    size_t next = begin;  // A copy of `position` can stay in a register.
    while (next < chunk.size()) {
      const uint8_t more = span_traits_of(next_code_point(chunk, next));
      if (more == 0) break;
      traits |= more;
      end = next;
    }
    position = next;
    if (end == begin) continue;
    std::string_view span = chunk.substr(begin, end - begin);
    if (kind != SpanKind::kIdentifier && (traits & (kHasColon | kHasDot))) {
      if (const size_t url = find_url(span); url != std::string_view::npos) {
        position = find_url_end(chunk, end);
        span = span.substr(0, url);
      }
    }
    if (!span.empty() && !is_notation(span, traits, chunk.substr(end), kind)) {
      return ByteRange{begin, begin + span.size()};
    }
  }
  return std::nullopt;
}

}  // namespace emend
