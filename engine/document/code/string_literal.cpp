#include "document/code/string_literal.h"

#include <charconv>
#include <cstdint>

#include "document/markup/entities.h"
#include "document/markup/tags.h"
#include "unicode/code_points.h"

namespace emend::document {
namespace {

// Reads up to `most` digits and moves `at` past them.
uint32_t take_number(std::string_view text, size_t& at, size_t most, int base) {
  const std::string_view digits = slice(text, at, at + most);
  uint32_t value = 0;
  at += static_cast<size_t>(
      std::from_chars(digits.data(), digits.data() + digits.size(), value, base).ptr -
      digits.data());
  return value;
}

Escape parse_unicode_escape(std::string_view text, size_t at) {
  const bool braced = byte_at(text, at + 2) == '{';
  Escape escape{at + (braced ? 3 : 2), {}};
  uint32_t value = take_number(text, escape.end, braced || text[at + 1] == 'U' ? 8 : 4, 16);
  escape.end += braced && byte_at(text, escape.end) == '}' ? 1U : 0U;
  if (size_t low_end = escape.end + 2;
      value >= 0xD800 && value < 0xDC00 && has_at(text, escape.end, "\\u")) {
    if (const uint32_t low = take_number(text, low_end, 4, 16); low >= 0xDC00 && low <= 0xDFFF) {
      value = 0x10000 + ((value - 0xD800) << 10U) + (low - 0xDC00);
      escape.end = low_end;
    }
  }
  if (value > 0 && value <= 0x10FFFF && (value < 0xD800 || value > 0xDFFF)) {
    append_code_point(escape.text, value);
  }
  return escape;
}

// The end of the printf, strftime or Qt specifier whose `%` is at `at`.
size_t skip_format_specifier(std::string_view text, size_t at) {
  size_t end = at + 1;
  const char first = byte_at(text, end);
  if (first == '%') return end + 1;
  if (first == '(' || first == '{' || first == '<' || first == '[') {
    constexpr size_t kLongestName = 64;
    const size_t close = skip_brackets(text, end, kLongestName);
    if (close == kNowhere || first == '{') return close == kNowhere ? end : close;
    end = close;
  }
  if (const size_t name_end = skip_while(text, end, is_name_byte);
      byte_at(text, name_end) == '%' && name_end > end + 2 &&
      !is_ascii_letter(byte_at(text, name_end + 1))) {
    return name_end + 1;
  }
  static constexpr ByteSet kFlags("0123456789$#+-.*'");
  static constexpr ByteSet kSizes("hlLqjzt");
  static constexpr ByteSet kSized("diouxXnfeEgGcs");
  end = skip_while(text, end, [](char byte) { return kFlags.contains(byte); });
  const size_t sized =
      skip_while(slice(text, 0, end + 2), end, [](char byte) { return kSizes.contains(byte); });
  end = kSized.contains(byte_at(text, sized)) ? sized : end;
  if (byte_at(text, end) == 'p') {  // Linux extends %p with letters.
    return skip_while(text, end, is_ascii_alphanumeric);
  }
  return end + (is_ascii_letter(byte_at(text, end)) ? 1 : 0);
}

class StringReader {
 public:
  StringReader(std::string_view text, StringStyle style, Prose& prose)
      : text_(text), style_(style), scanner_(text, prose, style.kind) {}

  void read() {
    static constexpr ByteSet kMarks("\\%${:&<");
    static constexpr ByteSet kMarksOfMenus("\\%${:&<_");
    const ByteSet& marks = style_.accelerators ? kMarksOfMenus : kMarks;
    scanner_.read_marks(marks, [this](size_t at) { return read_mark(at); });
  }

 private:
  size_t read_mark(size_t at) {
    switch (text_[at]) {
      case '\\':
        return read_escape(at);
      case '%':
        return read_specifier(at);
      case '$':
        return is_name_byte(byte_at(text_, at + 1))
                   ? scanner_.drop(at, skip_while(text_, at + 1, is_name_byte))
                   : read_placeholder(at, at + 1);
      case '{':
        return read_placeholder(at, at);
      case ':':
        return read_url(at);
      case '<':
        return read_tag(at);
      default:
        return read_ampersand_or_underscore(at);
    }
  }

  size_t read_escape(size_t at) {
    const char next = byte_at(text_, at + 1);
    if (style_.raw || next == '\\') {
      // What follows is a regular expression's class or a folder's name. Only \b leaves a whole
      // word behind.
      const size_t letters = skip_repeats(text_, at, '\\');
      return scanner_.drop(at, byte_at(text_, letters) == 'b'
                                   ? letters + 1
                                   : skip_while(text_, letters, is_ascii_lower));
    }
    if (is_line_end(next)) return scanner_.hide(at, after_line_end(text_, at + 1));
    const Escape escape = parse_escape(text_, at);
    if (escape.text.empty() && (next == 'x' || is_ascii_digit(next))) {
      // A byte of some encoding: the word around it cannot be known.
      return drop_whole_word(at, escape.end);
    }
    if (escape.text == "\x1B" && byte_at(text_, escape.end) == '[') {
      const size_t last =
          skip_while(text_, escape.end + 1, [](char byte) { return byte >= '0' && byte <= '?'; });
      return scanner_.drop(at, last + (is_ascii_letter(byte_at(text_, last)) ? 1 : 0));
    }
    const char decoded = byte_at(escape.text, 0);
    return is_word_byte(decoded) || decoded == '\'' || decoded == '/'
               ? scanner_.replace(at, escape.end, escape.text)
               : scanner_.drop(at, escape.end);
  }

  size_t drop_whole_word(size_t begin, size_t end) {
    while (begin > word_floor_ && is_word_byte(text_[begin - 1])) --begin;
    word_floor_ = skip_while(text_, end, is_word_byte);
    return scanner_.drop(begin, word_floor_);
  }

  // In "file%s" and "%dth" the letters are an ending, but in "%dfiles" they are a word.
  size_t read_specifier(size_t at) {
    const size_t end = skip_format_specifier(text_, at);
    const size_t letters = skip_while(text_, end, is_word_byte);
    constexpr size_t kLongestUnit = 3;
    return scanner_.drop(at, letters - end <= kLongestUnit ? letters : end);
  }

  // {name}, {0:>8}, ${name} and $(command). Braces around several plain words are just text.
  size_t read_placeholder(size_t at, size_t open) {
    const char bracket = byte_at(text_, open);
    const size_t end = bracket == '{' || bracket == '(' ? skip_brackets(text_, open) : kNowhere;
    if (end == kNowhere) return at + 1;
    const size_t name_end = skip_while(text_, open + 1, is_name_byte);
    const bool words = at == open && name_end > open + 1 && byte_at(text_, name_end) == ' ' &&
                       is_word_byte(byte_at(text_, name_end + 1));
    const bool data = byte_at(text_, skip_spaces(text_, open + 1) +
                                         (byte_at(text_, open + 1) == '\\' ? 1 : 0)) == '"';
    return words || data ? at + 1 : scanner_.drop_with_ending(at, end);
  }

  // Placeholders would cut a URL into pieces that look like words.
  size_t read_url(size_t at) {
    if (!has_at(text_, at, "://") && !has_at(text_, at, ":\\/\\/")) return at + 1;
    size_t end = at;
    while (end < text_.size() && !is_ascii_space(text_[end]) && text_[end] != '<' &&
           !has_at(text_, end, "\\n")) {
      ++end;
    }
    return drop_whole_word(at, end);
  }

  size_t read_tag(size_t at) {
    if (at < no_tags_before_) return at + 1;
    const Tag tag = parse_tag(text_, at);
    no_tags_before_ = tag.end;
    const bool markup =
        tag.complete && (tag.attributes.size() <= 2 || tag.attributes.find('=') != kNowhere);
    return markup && style_.kind != SpanKind::kIdentifier ? scanner_.drop(at, tag.end) : at + 1;
  }

  size_t read_ampersand_or_underscore(size_t at) {
    if (text_[at] == '&' && parse_entity(text_, at).end != kNowhere) {
      return read_entity(text_, at, scanner_);
    }
    const bool marks_key =
        style_.accelerators ? is_word_byte(byte_at(text_, at + 1)) : is_access_key(at);
    return marks_key ? scanner_.hide(at, at + 1) : at + 1;
  }

  // The only `&` of a label such as "E&xit", and not that of a query or of "a&b".
  bool is_access_key(size_t at) const {
    constexpr size_t kLongestLabel = 120;
    if (text_.size() > kLongestLabel || style_.kind == SpanKind::kIdentifier ||
        !is_within_word(text_, at, at + 1))
      return false;
    return std::ranges::count(text_, '&') == 1 && !contains(text_, '=') &&
           (!is_ascii_lower(text_[0]) || contains(text_, ' '));
  }

  std::string_view text_;
  StringStyle style_;
  Scanner scanner_;
  size_t word_floor_ = 0;
  size_t no_tags_before_ = 0;
};

}  // namespace

Escape parse_escape(std::string_view text, size_t at) {
  const char next = byte_at(text, at + 1);
  if (next == 'u' || next == 'U') return parse_unicode_escape(text, at);
  if (next == 'x' || (next >= '0' && next <= '7')) {
    Escape escape{at + (next == 'x' ? 2 : 1), {}};
    if (const uint32_t value = next == 'x' ? take_number(text, escape.end, 2, 16)
                                           : take_number(text, escape.end, 3, 8);
        value < 0x80) {
      escape.text.assign(1, static_cast<char>(value));
    }
    return escape;
  }
  if (to_ascii_lower(next) == 'p' || next == 'N') {
    const size_t end = byte_at(text, at + 2) == '{' ? skip_brackets(text, at + 2) : kNowhere;
    return {end == kNowhere ? at + 2 : end, {}};
  }
  if (const size_t index = std::string_view("ntrfvabe").find(next); index != kNowhere) {
    return {at + 2, std::string(1, std::string_view("\n\t\r\f\v\a\b\x1B")[index])};
  }
  if (is_high_byte(next) || at + 1 == text.size()) return {at + 1, {}};
  return {at + 2, is_ascii_alphanumeric(next) ? std::string() : std::string(1, next)};
}

void add_unescaped(std::string_view content, Prose& prose) {
  Scanner scanner(content, prose);
  for (size_t at = content.find('\\'); at != kNowhere; at = content.find('\\', at)) {
    const Escape escape = parse_escape(content, at);
    at = scanner.replace(at, escape.end, escape.text.empty() ? " " : escape.text);
  }
  scanner.finish();
}

void read_string_literal(std::string_view content, StringStyle style, Prose& prose) {
  StringReader(content, style, prose).read();
}

}  // namespace emend::document
