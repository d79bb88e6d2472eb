#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace emend {

// Numbers the distinct letters of some patterns from 1, so that a table by letter stays small in
// any script.
class Alphabet {
 public:
  // The number of every letter that was not added.
  static constexpr uint32_t kOther = 0;

  Alphabet() = default;
  explicit Alphabet(std::u32string_view letters) { add(letters); }

  void add(std::u32string_view letters);

  uint32_t number_of(char32_t letter) const {
    const Entry& entry = by_low_byte_[letter % kSlots];
    if (displaced_.empty()) {
      return entry.letter == letter ? entry.number : kOther;
    }
    return entry.letter == letter ? entry.number : find_displaced(letter);
  }

  // The letter numbered n is at n - 1.
  const std::u32string& letters() const { return letters_; }

  // The rows that a table needs: one for each letter and one for kOther.
  size_t rows() const { return letters_.size() + 1; }

 private:
  struct Entry {
    char32_t letter = 0;
    uint32_t number = kOther;
  };
  static constexpr size_t kSlots = 256;

  uint32_t find_displaced(char32_t letter) const;

  // The letters of one script rarely share a low byte, so most alphabets need no more than this.
  std::array<Entry, kSlots> by_low_byte_{};
  std::vector<Entry> displaced_;  // Sorted by letter.
  std::u32string letters_;
};

}  // namespace emend
