#include "distance/alphabet.h"

#include <algorithm>

namespace emend {

void Alphabet::add(std::u32string_view letters) {
  for (const char32_t letter : letters) {
    if (number_of(letter) != kOther) {
      continue;
    }
    letters_.push_back(letter);
    const Entry entry{letter, static_cast<uint32_t>(letters_.size())};
    if (Entry& slot = by_low_byte_[letter % kSlots]; slot.number == kOther) {
      slot = entry;
    } else {
      displaced_.insert(std::ranges::lower_bound(displaced_, letter, {}, &Entry::letter), entry);
    }
  }
}

uint32_t Alphabet::find_displaced(char32_t letter) const {
  const auto found = std::ranges::lower_bound(displaced_, letter, {}, &Entry::letter);
  return found != displaced_.end() && found->letter == letter ? found->number : kOther;
}

}  // namespace emend
