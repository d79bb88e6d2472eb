#include "check/classify/slip_shape.h"

#include <algorithm>
#include <string>

#include "dictionary/word_flags.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {

bool only_adds_accents(std::string_view typed, std::string_view meant) {
  if (!is_ascii(meant) || is_ascii(typed)) return false;
  std::string bare = to_nfd(typed);
  std::erase_if(bare, [](char byte) { return byte & 0x80; });
  return bare == meant && count_code_points(typed) == meant.size();
}

bool has_same_letters(std::string_view typed, std::string_view meant, const Casing& casing) {
  const auto letters_of = [&](std::string_view word) {
    std::u32string letters = to_utf32(to_nfd(casing.lower(word)));
    std::erase_if(letters, [](char32_t c) { return c >= 0x300 && c < 0x370; });
    letters.erase(std::unique(letters.begin(), letters.end()), letters.end());
    std::ranges::sort(letters);
    return letters;
  };
  return letters_of(typed) == letters_of(meant);
}

bool is_drawn_out(std::string_view word) {
  constexpr size_t kRepeats = 4;
  const std::u32string letters = to_utf32(word);
  return std::ranges::any_of(letters, [&](char32_t letter) {
    return letters.find(std::u32string(kRepeats, letter)) != std::u32string::npos;
  });
}

bool has_late_shift(std::string_view typed, const Casing& casing) {
  size_t second = 0;
  next_code_point(typed, second);
  return casing.shape(typed) == CaseShape::kMixed &&
         casing.shape(typed.substr(0, second)) == CaseShape::kTitle &&
         casing.shape(typed.substr(second)) == CaseShape::kTitle && !typed.ends_with('s');
}

bool has_word_within_one_edit(const Dfa& words, std::string_view typed) {
  const auto ends_word = [&](Dfa::State state, std::string_view rest) {
    for (; state != Dfa::kDead && !rest.empty(); rest.remove_prefix(1))
      state = words.step(state, rest[0]);
    return is_suggestible(words.value(state));
  };
  Dfa::State state = words.root();
  for (std::string_view rest = typed; state != Dfa::kDead; rest.remove_prefix(1)) {
    const Dfa::Arcs arcs = words.arcs(state);
    for (uint32_t arc = 0; arc < arcs.size(); ++arc) {
      if (is_ascii_upper(words.code_point_of(arcs.symbol(arc)))) continue;
      if (ends_word(arcs.target(arc), rest) ||
          (!rest.empty() && ends_word(arcs.target(arc), rest.substr(1)))) {
        return true;
      }
    }
    if (rest.empty()) break;
    if (ends_word(state, rest.substr(1)) ||
        (rest.size() > 1 &&
         ends_word(words.step(words.step(state, rest[1]), rest[0]), rest.substr(2)))) {
      return true;
    }
    state = words.step(state, rest[0]);
  }
  return false;
}

}  // namespace emend
