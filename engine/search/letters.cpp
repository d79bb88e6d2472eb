#include "search/letters.h"

#include <unicode/uchar.h>

#include <algorithm>
#include <array>

#include "support/error.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"
#include "unicode/words.h"

namespace emend {
namespace {

char32_t fold_with_icu(char32_t letter) {
  return u_foldCase(static_cast<UChar32>(letter), U_FOLD_CASE_DEFAULT);
}

}  // namespace

char32_t fold_letter(char32_t letter) {
  if (letter < 0x80) return to_ascii_lower(static_cast<char>(letter));
  static const auto kTwoByteFolds = [] {
    std::array<char16_t, 0x800> folds{};
    for (char32_t code_point = 0; code_point < folds.size(); ++code_point)
      folds[code_point] = fold_with_icu(code_point);
    return folds;
  }();
  return letter < kTwoByteFolds.size() ? kTwoByteFolds[letter] : fold_with_icu(letter);
}

bool is_word_letter(char32_t letter) {
  if (letter < 0x80) return is_ascii_alphanumeric(letter) || letter == '_';
  return is_word_character(letter);
}

void LineLetters::assign(std::string_view line, bool fold) {
  if (line.size() > kMaxSearchedLineBytes) {
    throw Error(ErrorCode::kLimitExceeded, "a line passes the limit of " +
                                               std::to_string(kMaxSearchedLineBytes >> 20) + " MB");
  }
  offsets_.clear();
  if (is_ascii(line)) {
    letters_.resize(line.size());
    std::ranges::copy(line, letters_.begin());
  } else {
    letters_.clear();
    is_nfc(line) ? append_as_is(line, 0, line.size()) : append_normalized(line);
    offsets_.push_back(line.size());
  }
  if (fold) std::ranges::transform(letters_, letters_.begin(), fold_letter);
}

size_t LineLetters::end_offset(size_t index) const {
  while (index > 0 && index < letters_.size() && begin_offset(index) == begin_offset(index - 1))
    ++index;
  return begin_offset(index);
}

void LineLetters::append_as_is(std::string_view line, size_t begin, size_t end) {
  while (begin < end) {
    offsets_.push_back(begin);
    letters_.push_back(next_code_point(line, begin));
  }
}

void LineLetters::append_normalized(std::string_view line) {
  for (size_t begin = 0, end = 0; begin < line.size(); begin = end) {
    next_code_point(line, end);
    for (size_t next = end;
         next < line.size() && !has_nfc_boundary_before(next_code_point(line, next));) {
      end = next;
    }
    if (const std::string_view stretch = line.substr(begin, end - begin); is_nfc(stretch)) {
      append_as_is(line, begin, end);
    } else {
      letters_ += to_utf32(to_nfc(stretch));
      offsets_.resize(letters_.size(), begin);
    }
  }
}

}  // namespace emend
