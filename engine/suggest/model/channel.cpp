#include "suggest/model/channel.h"

#include <algorithm>

#include "suggest/model/keyboard.h"
#include "suggest/tuning.h"

namespace emend::ranking {
namespace {

void lower_to(int16_t& cost, Cost other) {
  cost = static_cast<int16_t>(std::min<Cost>(cost, other));
}

}  // namespace

Channel::Channel(const Letters& letters, Profile profile, std::optional<RuleTable> learned)
    : letters_(letters),
      profile_(std::move(profile)),
      layout_(choose_layout(profile_, letters)),
      learned_(learned),
      surcharge_(learned ? kProfileSurcharge : 0),
      traits_(1) {
  ByteWriter writer;
  RuleTable::write(profile_.rules, letters, writer);
  profile_bytes_ = writer.take();
  ByteReader reader(profile_bytes_, "profile");
  profile_rules_ = RuleTable(reader);

  for (const char32_t letter : letters.code_points()) {
    letters_by_plain_.emplace(plain_letter(letter), letters.find(letter));
  }
  for (const char32_t letter : letters.code_points()) {
    traits_.push_back(traits_of(letter));
    if (traits_.back().is_vowel) vowels_ += letters.find(letter);
  }
}

char32_t Channel::plain_letter(char32_t folded) const {
  for (const auto& [marked, plain] : profile_.marked) {
    if (marked == folded) return plain;
  }
  return without_marks(folded);
}

std::u32string Channel::plain_letters(std::u32string_view folded) const {
  std::u32string plain(folded);
  for (char32_t& each : plain) {
    const Letter letter = letters_.find(each);
    each = letter == kForeignLetter ? plain_letter(each) : traits_[letter].plain;
  }
  return plain;
}

Channel::Traits Channel::traits_of(char32_t folded) const {
  Traits traits{.plain = plain_letter(folded)};
  traits.is_vowel = profile_.vowels.find(traits.plain) != std::u32string::npos;
  for (auto [relative, end] = letters_by_plain_.equal_range(traits.plain); relative != end;
       ++relative) {
    traits.relatives += relative->second;
  }
  traits.neighbours = letters_.spell(neighbours_of(folded, layout_));
  std::erase(traits.neighbours, kForeignLetter);
  return traits;
}

void Channel::fill(std::u32string_view typed, bool is_prefix, EditTable& table) const {
  table.reset(letters_.spell(typed), letters_);
  if (learned_) {
    learned_->apply_edits(typed, is_prefix, 0, table);
    learned_->apply_adjustments(typed, is_prefix, table);
  }
  profile_rules_.apply_edits(typed, is_prefix, surcharge_, table);
  const Cost missing_diacritic = missing_diacritic_in(table);
  for (size_t position = 0; position <= typed.size(); ++position) {
    fill_general(typed, position, missing_diacritic, table);
    fill_swaps(position, table);
  }
  if (is_prefix) std::ranges::fill(table.omissions(typed.size()), kNever);
  table.finish(is_prefix);
}

// A word with no marks at all may come from a writer who uses none.
Cost Channel::missing_diacritic_in(const EditTable& table) const {
  for (size_t position = 0; position < table.length(); ++position) {
    const Letter letter = table.at(position).typed;
    if (traits_[letter].plain != letters_.code_point(letter))
      return profile_.costs.missing_diacritic;
  }
  return kUnmarkedWordWeight(profile_.costs.missing_diacritic);
}

void Channel::fill_general(std::u32string_view typed, size_t position, Cost missing_diacritic,
                           EditTable& table) const {
  const GeneralCosts& costs = profile_.costs;
  const Cost extra = surcharge_ + (position == 0 ? costs.first_letter : 0);
  const Letter previous = position > 0 ? table.at(position - 1).typed : kForeignLetter;

  const std::span<int16_t> omissions = table.omissions(position);
  cap_row(omissions, costs.omission + extra);
  if (previous != kForeignLetter) lower_to(omissions[previous], costs.undoubling + surcharge_);
  if (position == typed.size()) return;

  const Letter letter = table.at(position).typed;
  const Traits foreign = letter == kForeignLetter ? traits_of(typed[position]) : Traits();
  const Traits& traits = letter == kForeignLetter ? foreign : traits_[letter];

  const std::span<int16_t> substitutions = table.substitutions(position);
  cap_row(substitutions, costs.substitution + extra);
  for (const Letter vowel : traits.is_vowel ? LetterView(vowels_) : LetterView()) {
    lower_to(substitutions[vowel], costs.vowel_substitution + extra);
  }
  const Cost diacritic =
      traits.plain == typed[position] ? missing_diacritic : costs.wrong_diacritic;
  for (const Letter relative : traits.relatives) lower_to(substitutions[relative], diacritic);

  int16_t& insertion = table.at(position).insertion;
  lower_to(insertion, typed[position] == U' ' ? costs.needless_space : costs.insertion + extra);
  for (const Letter neighbour : traits.neighbours) {
    lower_to(substitutions[neighbour], costs.neighbour_substitution + extra);
    if (neighbour == previous || neighbour == table.at(position + 1).typed) {
      lower_to(insertion, costs.neighbour_insertion + extra);
    }
  }
  if (position > 0 && typed[position - 1] == typed[position]) {
    // A key held down ("sooooo") is one slip, however long.
    const bool is_held = (position > 1 && typed[position - 2] == typed[position]) ||
                         typed.substr(position + 1).starts_with(typed[position]);
    lower_to(insertion, is_held ? kHeldKey : costs.doubling + surcharge_);
  }
}

void Channel::fill_swaps(size_t position, EditTable& table) const {
  const auto add = [&](std::initializer_list<size_t> order, Cost cost) {
    if (position + order.size() > table.length()) return;
    Rewrite rewrite{.typed_length = static_cast<uint8_t>(order.size()),
                    .cost = static_cast<int16_t>(cost + surcharge_)};
    for (const size_t offset : order) {
      const Letter letter = table.at(position + offset).typed;
      if (letter == kForeignLetter) return;
      rewrite.intended[rewrite.intended_length++] = letter;
    }
    table.at(position).rewrites.push_back(rewrite);
  };
  const GeneralCosts& costs = profile_.costs;
  add({1, 0}, costs.swap + (position == 0 ? costs.first_letter : 0));
  add({2, 1, 0}, costs.distant_swap);
  add({1, 2, 0}, costs.distant_swap);
  add({2, 0, 1}, costs.distant_swap);
}

std::vector<std::u32string> Channel::other_readings(std::u32string_view typed) const {
  // Dictionaries hold a few words in other scripts, so the keyboard says what is foreign.
  const auto is_foreign = [&](char32_t letter) {
    const Letter known = letters_.find(letter);
    if (known != kForeignLetter && !traits_[known].neighbours.empty()) return false;
    return neighbours_of(plain_letter(letter), layout_).empty();
  };
  std::vector<std::u32string> readings;
  if (2 * static_cast<size_t>(std::ranges::count_if(typed, is_foreign)) <= typed.size()) {
    return readings;
  }
  const auto add = [&](std::u32string reading) {
    if (reading.empty() || reading == typed || reading.size() > kMaxTypedLength) return;
    if (std::ranges::count(readings, reading) == 0) readings.push_back(std::move(reading));
  };
  add(from_romanised(typed, profile_));
  for (const KeyboardLayout& used : profile_.layouts) {
    if (readings.size() < kMaxReadings) add(retype(typed, used, layout_));
  }
  return readings;
}

}  // namespace emend::ranking
