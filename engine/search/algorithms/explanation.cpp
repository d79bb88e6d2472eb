#include "search/algorithms/explanation.h"

#include <algorithm>

#include "distance/metric.h"
#include "unicode/code_points.h"

namespace emend {

std::string shown(std::u32string_view letters) {
  std::string text;
  for (const char32_t letter : letters) {
    if (letter == kAnyLetter) {
      text += '?';
    } else if (letter == U' ') {
      text += "␣";
    } else if (letter < 0x20 || (letter >= 0x7F && letter < 0xA0)) {
      text += '#' + std::to_string(letter);
    } else {
      append_code_point(text, letter);
    }
  }
  return text;
}

std::string shown_bits(std::span<const uint64_t> blocks, size_t count, bool inverted) {
  std::string text;
  for (size_t place = 0; place < count; ++place) {
    text += test_bit(blocks, place) != inverted ? '1' : '0';
  }
  return text;
}

Table& Table::row(std::string heading) {
  rows_.push_back({std::move(heading)});
  return *this;
}

Table& Table::cell(std::string text) {
  rows_.back().push_back(std::move(text));
  return *this;
}

Table& Table::letter_cells(std::u32string_view letters) {
  for (const char32_t letter : letters) {
    cell(shown(letter));
  }
  return *this;
}

std::string Table::text() const {
  std::vector<size_t> widths;
  for (const auto& cells : rows_) {
    widths.resize(std::max(widths.size(), cells.size()));
    for (size_t column = 0; column < cells.size(); ++column) {
      widths[column] = std::max(widths[column], count_code_points(cells[column]));
    }
  }
  std::string result = title_ + ":\n";
  for (const auto& cells : rows_) {
    for (size_t column = 0; column < cells.size(); ++column) {
      const std::string padding(widths[column] - count_code_points(cells[column]), ' ');
      result += column == 0 ? "  " + cells[column] + padding : ' ' + padding + cells[column];
    }
    result.erase(result.find_last_not_of(' ') + 1);
    result += '\n';
  }
  return result;
}

std::string mask_table(const PatternMasks& masks, bool inverted) {
  Table table(std::string("masks (") + (inverted ? '0' : '1') +
              " where the pattern has the letter)");
  for (const char32_t letter : masks.alphabet().letters()) {
    if (letter != kAnyLetter) {
      table.row(shown(letter)).cell(shown_bits(masks.of(letter), masks.length(), inverted));
    }
  }
  return table.row("other")
      .cell(shown_bits(masks.row(Alphabet::kOther), masks.length(), inverted))
      .text();
}

}  // namespace emend
