#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "dictionary/hunspell/grammar.h"

namespace emend::hunspell {

struct Replacement {
  std::u32string from;
  std::u32string to;
  bool at_start = false;
  bool at_end = false;

  static void fields(auto& self, auto& archive) {
    archive(self.from, self.to, self.at_start, self.at_end);
  }
};

// ICONV or OCONV: from left to right, the longest pattern that matches is replaced.
class ConversionTable {
 public:
  struct Row {
    Text pattern;
    std::array<Text, 4> outputs;  // Anywhere, at the start, at the end, as the whole word.
  };

  ConversionTable() = default;
  explicit ConversionTable(std::vector<Replacement> replacements);

  std::u32string convert(std::u32string_view word) const;

  // Sorted by pattern.
  std::span<const Row> rows() const { return rows_; }
  std::u32string_view text(Text piece) const { return piece.in(pool_); }

  bool is_sound() const;
  static void fields(auto& self, auto& archive) { archive(self.pool_, self.rows_); }

 private:
  const Row* longest_match(std::u32string_view rest) const;

  std::u32string pool_;
  std::vector<Row> rows_;
};

}  // namespace emend::hunspell
