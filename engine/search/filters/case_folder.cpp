#include "search/filters/case_folder.h"

#include <unicode/uniset.h>

#include "search/letters.h"
#include "unicode/code_points.h"

namespace emend {

CaseFolder::CaseFolder(Patterns patterns) {
  icu::UnicodeSet letters;
  for (const std::u32string& pattern : patterns) {
    for (const char32_t letter : pattern) {
      if (letter != kAnyLetter) letters.add(static_cast<UChar32>(letter));
    }
  }
  letters.closeOver(USET_CASE_INSENSITIVE).removeAllStrings();
  for (int32_t range = 0; range < letters.getRangeCount(); ++range) {
    const auto last = static_cast<char32_t>(letters.getRangeEnd(range));
    for (char32_t letter = std::max(letters.getRangeStart(range), 0x80); letter <= last; ++letter) {
      const char32_t folded = fold_letter(letter);
      if (folded != letter) forms_.push_back({to_utf8({&letter, 1}), to_utf8({&folded, 1})});
    }
  }
}

std::string_view CaseFolder::fold(std::string_view text, LineEnds& irregular) {
  if (folded_.size() < text.size()) folded_.resize(text.size());
  copy_in_ascii_lower_case(text, folded_.data());
  for (const auto& [bytes, folded] : forms_) {
    const size_t last = bytes.size() - 1;
    const Probes probes{{0, last - 1, last},
                        {static_cast<uint8_t>(bytes[0]), static_cast<uint8_t>(bytes[last - 1]),
                         static_cast<uint8_t>(bytes[last])},
                        bytes.size()};
    const size_t known = irregular.size();
    for (size_t place = 0; (place = find_probes(text, place, probes)) < text.size(); ++place) {
      if (text[place + 1] != bytes[1]) continue;
      if (folded.size() == bytes.size()) {
        std::ranges::copy(folded, &folded_[place]);
      } else {
        irregular.push_back(place = end_of_line(text, place));
      }
    }
    if (irregular.size() > known) merge_line_ends(irregular, known);
  }
  return std::string_view(folded_).substr(0, text.size());
}

}  // namespace emend
