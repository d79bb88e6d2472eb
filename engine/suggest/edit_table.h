#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "suggest/cost.h"
#include "suggest/edit_rules.h"
#include "suggest/letters.h"

namespace emend::ranking {

// Longer words get no suggestions.
inline constexpr size_t kMaxTypedLength = 64;

// An edit of more than one letter on some side.
struct Rewrite {
  std::array<Letter, kMaxEditLength> intended{};
  uint8_t intended_length = 0;
  uint8_t typed_length = 0;
  int16_t cost = 0;

  LetterView intended_letters() const { return {intended.data(), intended_length}; }
};

// The cost of every edit that could have produced one typed word, by position in that word.
//
// An edit's cost depends on the letters around it. Reading those from the typed word, rather than
// from each candidate, settles them once, and leaves a search nothing to do but index rows.
class EditTable {
 public:
  struct Position {
    Letter typed = kForeignLetter;
    int16_t insertion = kNever;  // The letter typed here stands for nothing.
    Cost cheapest_edit = kNever;
    LetterSet next = 0;             // The letter typed here, or the word's end.
    LetterSet rest = 0;             // Every letter typed from here on.
    std::vector<Rewrite> rewrites;  // The cheapest first, once finished.
  };

  // Makes every edit impossible.
  void reset(LetterView typed, const Letters& letters);
  // Derives what a search needs from the costs. A prefix may be followed by any letter.
  void finish(bool is_prefix);
  // Leaves a finished table nothing but the letters as typed.
  void forbid_edits();
  // Becomes `forward` for the word read from its end.
  void assign_reversed(const EditTable& forward);

  size_t length() const { return length_; }
  const Letters& letters() const { return *letters_; }

  // Positions run from 0 to length() inclusive.
  Position& at(size_t position) { return positions_[position]; }
  const Position& at(size_t position) const { return positions_[position]; }

  // By intended letter: the cost of typing what stands at `position` for it.
  std::span<int16_t> substitutions(size_t position) {
    return {&rows_[2 * position * width_], width_};
  }
  std::span<const int16_t> substitutions(size_t position) const {
    return {&rows_[2 * position * width_], width_};
  }
  // By intended letter: the cost of leaving it out just before `position`.
  std::span<int16_t> omissions(size_t position) {
    return {&rows_[(2 * position + 1) * width_], width_};
  }
  std::span<const int16_t> omissions(size_t position) const {
    return {&rows_[(2 * position + 1) * width_], width_};
  }

  // The cheapest way to have typed the word for `intended`. O(length × intended.size()).
  Cost cost_of(LetterView intended) const;

 private:
  const Letters* letters_ = nullptr;
  size_t length_ = 0;
  size_t width_ = 0;
  std::vector<int16_t> rows_;
  std::array<Position, kMaxTypedLength + 1> positions_;
};

}  // namespace emend::ranking
