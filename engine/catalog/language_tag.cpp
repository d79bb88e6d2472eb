#include "catalog/language_tag.h"

#include <algorithm>

#include "support/strings.h"

namespace emend {

bool is_language_tag(std::string_view text) {
  const std::string_view language = text.substr(0, text.find_first_of("_-"));
  return (language.size() == 2 || language.size() == 3) &&
         std::ranges::all_of(language, is_ascii_letter) && std::ranges::all_of(text, [](char c) {
           return is_ascii_alphanumeric(c) || c == '_' || c == '-';
         });
}

std::string canonical_language_tag(std::string_view tag) {
  std::string lower = to_ascii_lower(tag);
  std::ranges::replace(lower, '-', '_');
  std::string canonical;
  for (const std::string_view part : split(lower, '_')) {
    const bool is_first = canonical.empty();
    const size_t capitals = is_first ? 0 : part.size() == 2 ? 2 : part.size() == 4 ? 1 : 0;
    if (!is_first) canonical += '_';
    for (size_t index = 0; index < part.size(); ++index) {
      canonical += index < capitals ? to_ascii_upper(part[index]) : part[index];
    }
  }
  return canonical;
}

}  // namespace emend
