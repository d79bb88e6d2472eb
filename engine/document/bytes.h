#pragma once

// Byte-level helpers for the format readers. Markup is ASCII; bytes above it are taken for letters.

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include "support/lines.h"
#include "support/strings.h"

namespace emend::document {

inline std::string_view without_byte_order_mark(std::string_view text) {
  constexpr std::string_view kMark = "\uFEFF";
  return text.substr(text.starts_with(kMark) ? kMark.size() : 0);
}

inline constexpr size_t kNowhere = std::string_view::npos;

// A set of bytes with a search that, unlike find_first_of, costs one table look-up a byte.
class ByteSet {
 public:
  constexpr ByteSet() = default;
  constexpr explicit ByteSet(std::string_view members) { add(members); }

  constexpr void add(std::string_view members) {
    for (const char member : members) members_[static_cast<unsigned char>(member)] = true;
  }

  constexpr bool contains(char byte) const { return members_[static_cast<unsigned char>(byte)]; }

  // The first member at or after `at`, or the end of the text.
  constexpr size_t find(std::string_view text, size_t at = 0) const {
    while (at + 4 <= text.size() &&
           (bit(text[at]) | bit(text[at + 1]) | bit(text[at + 2]) | bit(text[at + 3])) == 0) {
      at += 4;
    }
    while (at < text.size() && !contains(text[at])) ++at;
    return std::min(at, text.size());
  }

 private:
  constexpr unsigned bit(char byte) const { return static_cast<unsigned>(contains(byte)); }

  std::array<bool, 256> members_{};
};

constexpr bool is_high_byte(char byte) { return static_cast<unsigned char>(byte) >= 0x80; }
constexpr bool is_word_byte(char byte) { return is_ascii_alphanumeric(byte) || is_high_byte(byte); }
constexpr bool is_name_byte(char byte) { return is_word_byte(byte) || byte == '_'; }
constexpr bool is_blank(char byte) { return byte == ' ' || byte == '\t'; }
constexpr bool is_punctuation(char byte) {
  return byte > ' ' && byte < 0x7F && !is_word_byte(byte);
}

constexpr bool equals_folded(std::string_view text, std::string_view lower_case) {
  return std::ranges::equal(text, lower_case, {}, [](char byte) { return to_ascii_lower(byte); });
}

constexpr bool starts_with_folded(std::string_view text, std::string_view lower_case) {
  return equals_folded(text.substr(0, lower_case.size()), lower_case);
}

constexpr std::string_view trim_start(std::string_view text) {
  while (!text.empty() && is_ascii_space(text.front())) text.remove_prefix(1);
  return text;
}

constexpr std::string_view trim_end(std::string_view text) {
  while (!text.empty() && is_ascii_space(text.back())) text.remove_suffix(1);
  return text;
}

// The byte at `at`, or NUL outside the text (which includes position 0 minus 1).
constexpr char byte_at(std::string_view text, size_t at) {
  return at < text.size() ? text[at] : '\0';
}

// The part from `begin` to `end`, both held within the text.
constexpr std::string_view slice(std::string_view text, size_t begin, size_t end = kNowhere) {
  end = std::min(end, text.size());
  begin = std::min(begin, end);
  return {text.data() + begin, end - begin};
}

constexpr bool has_at(std::string_view text, size_t at, std::string_view wanted) {
  if (wanted.empty()) return true;
  return at < text.size() && text[at] == wanted[0] && slice(text, at).starts_with(wanted);
}

// The first position at or after `at` whose byte fails the test.
template <typename Test>
constexpr size_t skip_while(std::string_view text, size_t at, Test test) {
  while (at < text.size() && test(text[at])) ++at;
  return at;
}

constexpr size_t skip_repeats(std::string_view text, size_t at, char repeated) {
  return skip_while(text, at, [repeated](char byte) { return byte == repeated; });
}

constexpr size_t skip_blanks(std::string_view text, size_t at) {
  return skip_while(text, at, is_blank);
}
constexpr size_t skip_spaces(std::string_view text, size_t at) {
  return skip_while(text, at, is_ascii_space);
}

// Where `wanted` next begins, or the end of the text.
constexpr size_t find_or_end(std::string_view text, std::string_view wanted, size_t at) {
  return std::min(text.find(wanted, at), text.size());
}

// Just after the next `wanted`, or the end of the text.
constexpr size_t find_past(std::string_view text, std::string_view wanted, size_t at) {
  return std::min(find_or_end(text, wanted, at) + wanted.size(), text.size());
}

// Like find, but gives up after `reach` bytes, so that unclosed marks cannot make a reader
// quadratic.
size_t find_within(std::string_view text, std::string_view wanted, size_t at, size_t reach);

// Whether `word` is one of the space-separated words of `list`.
constexpr bool is_listed(std::string_view word, std::string_view list) {
  for (size_t at = word.empty() ? kNowhere : list.find(word); at != kNowhere;
       at = list.find(word, at + 1)) {
    const size_t end = at + word.size();
    if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' ')) {
      return word.find(' ') == kNowhere;
    }
  }
  return false;
}

// The start of the line after the one that ends at `line_end`.
constexpr size_t after_line_end(std::string_view text, size_t line_end) {
  return std::min(line_end + (has_at(text, line_end, "\r\n") ? 2 : 1), text.size());
}

// Steps through lines that end in LF, CRLF or CR. Copy it to look ahead.
class LineCursor {
 public:
  explicit LineCursor(std::string_view text, size_t begin = 0) : text_(text) { move_to(begin); }

  void move_to(size_t begin) {
    begin_ = std::min(begin, text_.size());
    end_ = find_line_end(text_, begin_);
  }
  void next() { move_to(next_begin()); }

  bool done() const { return begin_ == text_.size(); }
  std::string_view line() const { return slice(text_, begin_, end_); }
  bool is_empty() const { return skip_spaces(line(), 0) == end_ - begin_; }
  size_t begin() const { return begin_; }
  size_t end() const { return end_; }
  size_t next_begin() const { return after_line_end(text_, end_); }

 private:
  std::string_view text_;
  size_t begin_ = 0;
  size_t end_ = 0;
};

}  // namespace emend::document
