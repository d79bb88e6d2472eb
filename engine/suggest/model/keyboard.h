#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "suggest/model/letters.h"
#include "suggest/profile.h"

namespace emend::ranking {

// The profile's keyboard if it has most of `letters`, else the layout that has the most. Has no
// rows if none comes near.
KeyboardLayout choose_layout(const Profile& profile, const Letters& letters);

// The keys that touch `key`.
std::u32string neighbours_of(char32_t key, const KeyboardLayout& layout);

// What the keys that gave `typed` in `used` give in `meant`. Empty if a letter has no key.
std::u32string retype(std::u32string_view typed, const KeyboardLayout& used,
                      const KeyboardLayout& meant);

// `typed` with its Latin letters in the language's own, the longest match first.
std::u32string from_romanised(std::u32string_view typed, const Profile& profile);

}  // namespace emend::ranking
