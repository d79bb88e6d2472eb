#pragma once

#include <cstdint>

namespace emend {

// The low byte of a value in a dictionary's automaton. The other bits belong to its speller.
enum WordFlag : uint32_t {
  kWord = 1 << 0,          // Correct on its own.
  kNeverSuggest = 1 << 1,  // Correct, but not to be offered: a slur, say.
  kKeepCase = 1 << 2,      // Correct only in this very case.
  kForbidden = 1 << 3,     // Wrong, whatever other entries say.
  kRare = 1 << 4,          // Without kWord: not accepted, but a real word and so no typo.
};

constexpr bool is_correct(uint32_t value) { return (value & (kWord | kForbidden)) == kWord; }

constexpr bool is_suggestible(uint32_t value) {
  return (value & (kWord | kForbidden | kNeverSuggest)) == kWord;
}

}  // namespace emend
