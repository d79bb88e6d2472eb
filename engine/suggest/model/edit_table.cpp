#include "suggest/model/edit_table.h"

#include <algorithm>
#include <utility>

namespace emend::ranking {
namespace {

int16_t least_of(std::span<const int16_t> rows) {
  std::array<int16_t, kRowBlock> least;
  least.fill(kNever);
  for (const int16_t* block = rows.data(); block != rows.data() + rows.size(); block += kRowBlock) {
    for (size_t lane = 0; lane < kRowBlock; ++lane) {
      least[lane] = block[lane] < least[lane] ? block[lane] : least[lane];
    }
  }
  return std::ranges::min(least);
}

// Without a loop, whose varying length would be mispredicted.
std::array<Letter, kMaxEditLength> reversed_letters(const Rewrite& rewrite) {
  const auto [first, second, third, fourth] = rewrite.intended;
  const std::array<Letter, 2 * kMaxEditLength> padded{fourth, third, second, first};
  std::array<Letter, kMaxEditLength> letters;
  std::copy_n(&padded[kMaxEditLength - rewrite.intended_length], kMaxEditLength, letters.begin());
  return letters;
}

}  // namespace

void EditTable::group_rewrites(Position& position) const {
  static constexpr std::array<RewriteGroup, kRewriteGroups> kEmptyGroups;
  position.groups = kEmptyGroups;
  position.rewrites.resize(std::min<size_t>(position.rewrites.size(), kNoRewrite));
  uint16_t index = 0;
  for (Rewrite& rewrite : position.rewrites) {
    RewriteGroup& group = position.groups[rewrite.intended[0] % kRewriteGroups];
    group.second_letters |=
        rewrite.intended_length > 1 ? letters_->set_of(rewrite.intended[1]) : kEveryLetter;
    group.cheapest = std::min(group.cheapest, rewrite.cost);
    rewrite.next_in_group = std::exchange(group.first, index++);
    position.cheapest_edit = std::min<Cost>(position.cheapest_edit, rewrite.cost);
  }
}

void EditTable::resize(size_t length, const Letters& letters) {
  letters_ = &letters;
  length_ = length;
  width_ = (letters.size() + kRowBlock - 1) / kRowBlock * kRowBlock;
  if (positions_.size() <= length_) positions_.resize(length_ + 1);
  rows_.resize(std::max(rows_.size(), 2 * (length_ + 1) * width_));
  for (Position& position : std::span(positions_).first(length_ + 1)) {
    position.typed = kForeignLetter;
    position.insertion = kNever;
    position.rewrites.clear();
  }
}

void EditTable::reset(LetterView typed, const Letters& letters) {
  resize(typed.size(), letters);
  for (size_t index = 0; index < length_; ++index) at(index).typed = typed[index];
  for (size_t block = 0; block < 2 * (length_ + 1) * width_; block += kRowBlock) {
    std::fill_n(&rows_[block], kRowBlock, int16_t{kNever});
  }
}

void EditTable::finish(bool is_prefix) {
  LetterSet rest = 0;
  for (size_t index = length_ + 1; index-- > 0;) {
    Position& position = positions_[index];
    const std::span<int16_t> row = substitutions(index);
    row[position.typed] = kNever;
    position.cheapest_edit = std::min(least_of({row.data(), 2 * width_}), position.insertion);
    group_rewrites(position);
    if (position.typed != kForeignLetter) row[position.typed] = 0;

    position.next = letters_->set_of(position.typed);
    rest |= position.next;
    position.rest = rest;
  }
  positions_[length_].next = is_prefix ? kEveryLetter : kWordEnd;
}

void EditTable::forbid_edits() {
  const bool is_prefix = positions_[length_].next == kEveryLetter;
  LetterString typed;
  for (size_t index = 0; index < length_; ++index) typed += positions_[index].typed;
  reset(typed, *letters_);
  finish(is_prefix);
}

void EditTable::assign_reversed(const EditTable& forward) {
  const size_t length = forward.length_;
  resize(length, forward.letters());
  for (size_t index = 0; index <= length; ++index) {
    // The place past the last letter stays last.
    const size_t opposite = index < length ? length - 1 - index : length;
    at(opposite).typed = forward.at(index).typed;
    at(opposite).insertion = forward.at(index).insertion;
    std::ranges::copy(forward.substitutions(index), substitutions(opposite).begin());
    std::ranges::copy(forward.omissions(index), omissions(length - index).begin());
    for (const Rewrite& rewrite : forward.at(index).rewrites) {
      Rewrite& mirror = at(length - index - rewrite.typed_length).rewrites.emplace_back(rewrite);
      mirror.intended = reversed_letters(rewrite);
    }
  }
  finish(false);
}

}  // namespace emend::ranking
