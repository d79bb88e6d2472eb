#include "check/rules/glossary/phrase.h"

#include <unicode/uchar.h>

#include <algorithm>
#include <array>

#include "search/letters.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

constexpr auto kAsciiWordBytes = [] {
  std::array<bool, 256> table{};
  for (char32_t byte = 0; byte < 0x80; ++byte)
    table[byte] = is_ascii_alphanumeric(byte) || byte == '_';
  return table;
}();

bool is_ascii_word_byte(char byte) { return kAsciiWordBytes[static_cast<uint8_t>(byte)]; }

bool belongs_to_word(char32_t letter) {
  constexpr char32_t kSoftHyphen = 0xAD;
  return letter < 0x80
             ? kAsciiWordBytes[letter]
             : letter == kSoftHyphen || (is_word_letter(letter) && !is_apostrophe(letter));
}

}  // namespace

std::optional<ByteRange> word_after(std::string_view text, size_t position, size_t reach) {
  ByteRange word{position, position};
  while (word.begin - position <= reach) {
    while (word.end < text.size() && is_ascii_word_byte(text[word.end])) ++word.end;
    size_t next = word.end;
    if (next < text.size() && belongs_to_word(next_code_point(text, next))) {
      word.end = next;
    } else if (word.end > word.begin) {
      return word;
    } else if (next == word.end) {
      break;
    } else {
      word = {next, next};
    }
  }
  return std::nullopt;
}

std::optional<ByteRange> word_before(std::string_view text, size_t position, size_t reach) {
  ByteRange word{position, position};
  while (position - word.end <= reach) {
    while (word.begin > 0 && is_ascii_word_byte(text[word.begin - 1])) --word.begin;
    size_t next = word.begin;
    if (next > 0 && belongs_to_word(previous_code_point(text, next))) {
      word.begin = next;
    } else if (word.end > word.begin) {
      return word;
    } else if (next == word.begin) {
      break;
    } else {
      word = {next, next};
    }
  }
  return std::nullopt;
}

uint32_t letter_signature(std::u32string_view folded) {
  uint32_t signature = 0;
  for (const char32_t letter : folded) signature |= uint32_t{1} << (letter % 32);
  return signature;
}

uint32_t Phrase::signature(size_t first, size_t last) const {
  uint32_t signature = 0;
  for (size_t word = first; word <= last; ++word) signature |= words_[word].signature;
  return signature;
}

void Phrase::clear() {
  size_ = 0;
  words_.clear();
}

void Phrase::make_room(size_t letters) {
  if (size_ + letters <= letters_.size()) return;
  letters_.resize(2 * (size_ + letters));
  folded_.resize(letters_.size());
}

void Phrase::append(std::string_view text, ByteRange word) {
  if (!words_.empty())
    append_gap(text.substr(words_.back().bytes.end, word.begin - words_.back().bytes.end));
  const size_t begin = size_;
  const std::string_view bytes = text.substr(word.begin, word.end - word.begin);
  make_room(bytes.size());
  uint8_t all_bits = 0;
  for (const char byte : bytes) {
    push(static_cast<uint8_t>(byte), static_cast<uint8_t>(to_ascii_lower(byte)));
    all_bits |= byte;
  }
  if (all_bits >= 0x80) {
    const std::u32string letters = to_utf32(to_plain_spelling(bytes));
    size_ = begin;
    make_room(letters.size());
    for (const char32_t letter : letters) push(letter, fold_letter(letter));
  }
  words_.push_back({word, begin, size_, letter_signature(folded().substr(begin))});
}

void Phrase::append_gap(std::string_view gap) {
  constexpr char32_t kEnDash = 0x2013;
  make_room(gap.size());
  if (gap == " ") return push(' ', ' ');
  const size_t begin = size_;
  size_t line_ends = 0;
  for (size_t position = 0; position < gap.size();) {
    const char32_t sign = next_code_point(gap, position);
    const bool marks_quotation = sign == '>' && line_ends > 0;
    const bool is_blank = sign < 0x80 ? is_ascii_space(sign) || marks_quotation
                                      : u_isUWhiteSpace(static_cast<UChar32>(sign)) != 0;
    const char32_t plain = is_blank                             ? U' '
                           : is_apostrophe(sign)                ? U'\''
                           : is_hyphen(sign) || sign == kEnDash ? U'-'
                                                                : sign;
    if (!is_blank || size_ == begin || letters_[size_ - 1] != ' ') push(plain, plain);
    line_ends += sign == '\n' || (sign == '\r' && !gap.substr(position).starts_with('\n'));
  }
  if (line_ends > 1) {
    size_ = begin;
    push('\n', '\n');
  }
  if (line_ends == 1 && letters().substr(begin) == U"- ") --size_;  // A line may end in the hyphen.
}

}  // namespace emend
