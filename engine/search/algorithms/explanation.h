// The text of `find --explain`.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "distance/pattern_masks.h"

namespace emend {

// Letters as a cell shows them: a blank as ␣, the wildcard as ?, a control character by its number.
std::string shown(std::u32string_view letters);
inline std::string shown(char32_t letter) { return shown(std::u32string_view(&letter, 1)); }

// The first `count` bits, the lowest on the left so that they line up with the pattern.
std::string shown_bits(std::span<const uint64_t> blocks, size_t count, bool inverted = false);

// Rows of cells, printed with the first column flush left and the others flush right.
class Table {
 public:
  explicit Table(std::string title) : title_(std::move(title)) {}

  Table& row(std::string heading);
  Table& cell(std::string text);
  Table& cell(uint64_t number) { return cell(std::to_string(number)); }
  Table& letter_cells(std::u32string_view letters);

  template <class Numbers>
  Table& cells(const Numbers& numbers) {
    for (const auto number : numbers) {
      cell(number);
    }
    return *this;
  }

  std::string text() const;

 private:
  std::string title_;
  std::vector<std::vector<std::string>> rows_;
};

std::string mask_table(const PatternMasks& masks, bool inverted = false);

}  // namespace emend
