#include "suggest/model/keyboard.h"

#include <algorithm>
#include <optional>

namespace emend::ranking {
namespace {

constexpr size_t kFewestKeysInUse = 10;

struct Key {
  size_t row = 0;
  size_t column = 0;
};

std::optional<Key> find_key(char32_t letter, const KeyboardLayout& layout) {
  for (size_t row = 0; row < layout.rows.size(); ++row) {
    const size_t column = layout.rows[row].find(letter);
    if (column != std::u32string::npos) return Key{row, column};
  }
  return std::nullopt;
}

// Nothing off the keyboard, which is where a coordinate that wrapped around zero lies.
std::u32string letter_on(Key key, const KeyboardLayout& layout) {
  if (key.row >= layout.rows.size() || key.column >= layout.rows[key.row].size()) return {};
  return {layout.rows[key.row][key.column]};
}

size_t keys_in_use(const KeyboardLayout& layout, const Letters& letters) {
  size_t count = 0;
  for (const std::u32string& row : layout.rows) {
    count += row.size() - std::ranges::count(letters.spell(row), kForeignLetter);
  }
  return count;
}

}  // namespace

KeyboardLayout choose_layout(const Profile& profile, const Letters& letters) {
  KeyboardLayout best;
  size_t most = kFewestKeysInUse - 1;
  for (const KeyboardLayout& layout : profile.layouts) {
    const size_t count = keys_in_use(layout, letters);
    if (layout.name == profile.keyboard && count >= kFewestKeysInUse) return layout;
    // A few borrowed letters do not make a dictionary's users change their keyboard.
    if (count > most + (best.rows.empty() ? 0 : most / 4)) {
      most = count;
      best = layout;
    }
  }
  return best;
}

std::u32string neighbours_of(char32_t key, const KeyboardLayout& layout) {
  const std::optional<Key> place = find_key(key, layout);
  if (!place) return {};
  const auto [row, column] = *place;
  // Each row is shifted to the right of the one above it.
  std::u32string neighbours;
  for (const Key near :
       {Key{row, column - 1}, Key{row, column + 1}, Key{row - 1, column}, Key{row - 1, column + 1},
        Key{row + 1, column - 1}, Key{row + 1, column}}) {
    neighbours += letter_on(near, layout);
  }
  return neighbours;
}

std::u32string retype(std::u32string_view typed, const KeyboardLayout& used,
                      const KeyboardLayout& meant) {
  std::u32string retyped;
  for (const char32_t letter : typed) {
    const std::optional<Key> key = find_key(letter, used);
    if (!key) return {};
    retyped += letter_on(*key, meant);
  }
  return retyped;
}

std::u32string from_romanised(std::u32string_view typed, const Profile& profile) {
  std::u32string native;
  while (!typed.empty()) {
    size_t length = 0;
    std::u32string_view letters = typed.substr(0, 1);
    for (const auto& [latin, own] : profile.romanised) {
      if (latin.size() <= length || !typed.starts_with(latin)) continue;
      length = latin.size();
      letters = own;
    }
    native += letters;
    typed.remove_prefix(std::max<size_t>(length, 1));
  }
  return native;
}

}  // namespace emend::ranking
