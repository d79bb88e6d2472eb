// From the ends that an algorithm reports to occurrences: finds the start of each, and settles
// overlaps.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "distance/edit_columns.h"
#include "search/scanner.h"

namespace emend {

struct LetterMatch {
  size_t begin;
  size_t end;
  size_t pattern;
  Cost distance;
};

// The rule, for each pattern by itself: take the closest candidate, the earliest among equals; let
// it grow over the word letters after it while its distance stays the same; then repeat in the text
// on either side of it. Of the starts that give the least distance, a match has the leftmost that
// is not a blank or a sign standing in for a letter.
class MatchResolver {
 public:
  MatchResolver(Patterns patterns, const FindOptions& options)
      : patterns_(patterns), options_(options) {}

  // Sorts `ends`, and appends to `matches` in no particular order.
  void resolve(std::u32string_view line, std::vector<MatchEnd>& ends,
               std::vector<LetterMatch>& matches);

  // Whether a match may begin, or end, at this place of the line.
  bool may_begin(std::u32string_view line, size_t place) const;
  bool may_end(std::u32string_view line, size_t place) const;

 private:
  using Kept = std::map<size_t, LetterMatch>;  // By end.

  void keep_closest_first(std::span<const MatchEnd> ends, std::vector<LetterMatch>& matches);
  std::optional<LetterMatch> best_between(const Kept& kept, size_t pattern, size_t end);
  // The best match that ends at `end` and begins at `floor` or later.
  std::optional<LetterMatch> best_ending_at(size_t pattern, size_t floor, size_t end);
  EditColumns& backward_columns(size_t pattern);

  Patterns patterns_;
  FindOptions options_;
  std::u32string_view line_;
  std::optional<EditColumns> columns_;
  size_t pattern_of_columns_ = 0;
};

}  // namespace emend
