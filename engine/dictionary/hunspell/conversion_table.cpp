#include "dictionary/hunspell/conversion_table.h"

namespace emend::hunspell {
namespace {

// The most specific output that the place allows.
Text output_for(const ConversionTable::Row& row, bool at_start, bool at_end) {
  const unsigned place = at_start + 2 * at_end;
  for (unsigned needed = place; needed > 0; --needed) {
    if ((needed & ~place) == 0 && row.outputs[needed].size > 0) return row.outputs[needed];
  }
  return row.outputs[0];
}

}  // namespace

ConversionTable::ConversionTable(std::vector<Replacement> replacements) {
  std::ranges::stable_sort(replacements, {}, &Replacement::from);
  for (const Replacement& replacement : replacements) {
    if (replacement.from.empty()) continue;
    if (rows_.empty() || text(rows_.back().pattern) != replacement.from) {
      rows_.push_back({add_text(pool_, replacement.from), {}});
    }
    rows_.back().outputs[replacement.at_start + 2 * replacement.at_end] =
        add_text(pool_, replacement.to);
  }
}

const ConversionTable::Row* ConversionTable::longest_match(std::u32string_view rest) const {
  const auto first_letter = [&](const Row& row) { return pool_[row.pattern.start]; };
  const Row* longest = nullptr;
  for (auto row = std::ranges::lower_bound(rows_, rest[0], {}, first_letter);
       row != rows_.end() && first_letter(*row) == rest[0]; ++row) {
    if (rest.starts_with(text(row->pattern))) longest = &*row;
  }
  return longest;
}

std::u32string ConversionTable::convert(std::u32string_view word) const {
  std::u32string converted;
  converted.reserve(word.size());
  for (std::u32string_view rest = word; !rest.empty();) {
    const Row* row = longest_match(rest);
    const Text output =
        row ? output_for(*row, rest.size() == word.size(), rest.size() == row->pattern.size)
            : Text{};
    converted += output.size > 0 ? text(output) : rest.substr(0, 1);
    rest.remove_prefix(output.size > 0 ? row->pattern.size : 1);
  }
  return converted;
}

bool ConversionTable::is_sound() const {
  const auto fits = [&](Text piece) { return piece.fits(pool_); };
  return std::ranges::all_of(rows_, [&](const Row& row) {
    return row.pattern.size > 0 && fits(row.pattern) && std::ranges::all_of(row.outputs, fits);
  });
}

}  // namespace emend::hunspell
