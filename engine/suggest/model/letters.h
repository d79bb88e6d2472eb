#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace emend::ranking {

// The number of one of a dictionary's code points, without regard to case.
using Letter = char16_t;
using LetterString = std::u16string;
using LetterView = std::u16string_view;
inline constexpr Letter kForeignLetter = 0;

// An approximate set of letters, one bit each. A letter shares its bit with its marked forms, and
// in a large alphabet with other letters too.
using LetterSet = uint32_t;
inline constexpr LetterSet kWordEnd = 1U << 31;
inline constexpr LetterSet kEveryLetter = ~LetterSet{0};

char32_t fold_letter(char32_t code_point);
std::u32string fold_letters(std::string_view text);

bool starts_with_folded(std::string_view text, std::u32string_view prefix);

// The letter without the marks that Unicode can take off it.
char32_t without_marks(char32_t code_point);

// The alphabet of one dictionary's models.
class Letters {
 public:
  // Code points past this many are treated as foreign.
  static constexpr size_t kMaxSize = 1 << 15;

  explicit Letters(std::u32string_view code_points);

  // Includes kForeignLetter.
  size_t size() const { return code_points_.size(); }
  std::u32string_view code_points() const { return std::u32string_view(code_points_).substr(1); }
  char32_t code_point(Letter letter) const { return code_points_[letter]; }
  LetterSet set_of(Letter letter) const { return sets_[letter]; }

  Letter find(char32_t folded) const {
    return folded < ascii_.size() ? ascii_[folded] : search(folded);
  }
  LetterString spell(std::u32string_view folded) const;

 private:
  Letter search(char32_t folded) const;

  std::u32string code_points_;
  std::vector<LetterSet> sets_;
  std::array<Letter, 128> ascii_{};
};

}  // namespace emend::ranking
