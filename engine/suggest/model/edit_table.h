#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "suggest/cost.h"
#include "suggest/model/edit_rules.h"
#include "suggest/model/letters.h"

namespace emend::ranking {

// Longer words get no suggestions.
inline constexpr size_t kMaxTypedLength = 64;

inline constexpr uint16_t kNoRewrite = 0xFFFF;

// An edit of more than one letter on some side.
struct Rewrite {
  std::array<Letter, kMaxEditLength> intended{};
  uint8_t intended_length = 0;
  uint8_t typed_length = 0;
  int16_t cost = 0;
  uint16_t next_in_group = kNoRewrite;

  LetterView intended_letters() const { return {intended.data(), intended_length}; }
};

// Rows are padded to whole blocks, which the compiler turns into vector instructions.
inline constexpr size_t kRowBlock = 8;

// Lowers each cost of a row to `most`.
inline void cap_row(std::span<int16_t> row, Cost most) {
  const auto cap = static_cast<int16_t>(most);
  for (int16_t* block = row.data(); block != row.data() + row.size(); block += kRowBlock) {
    for (size_t lane = 0; lane < kRowBlock; ++lane)
      block[lane] = block[lane] < cap ? block[lane] : cap;
  }
}

// The cost of every edit that could have produced one typed word, by position in that word.
//
// An edit's cost depends on the letters around it. Reading those from the typed word, rather than
// from each candidate, settles them once, and leaves a search nothing to do but index rows.
class EditTable {
 public:
  // The rewrites of one position that intend the same first letter, or one that shares its slot.
  struct RewriteGroup {
    LetterSet second_letters = 0;
    int16_t cheapest = kNever;
    uint16_t first = kNoRewrite;
  };
  static constexpr size_t kRewriteGroups = 32;

  struct Position {
    Letter typed = kForeignLetter;
    int16_t insertion = kNever;  // The letter typed here stands for nothing.
    Cost cheapest_edit = kNever;
    LetterSet next = 0;  // The letter typed here, or the word's end.
    LetterSet rest = 0;  // Every letter typed from here on.
    std::vector<Rewrite> rewrites;
    // By first intended letter. Those that intend none are under kForeignLetter.
    std::array<RewriteGroup, kRewriteGroups> groups;

    const RewriteGroup& group_of(Letter letter) const { return groups[letter % kRewriteGroups]; }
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

 private:
  void resize(size_t length, const Letters& letters);
  void group_rewrites(Position& position) const;

  const Letters* letters_ = nullptr;
  size_t length_ = 0;
  size_t width_ = 0;
  std::vector<int16_t> rows_;
  std::vector<Position> positions_;
};

}  // namespace emend::ranking
