#include "scowl.h"

#include <algorithm>

#include "suggest/model/edit_rules.h"
#include "support/file.h"
#include "support/strings.h"

namespace emend::recipes {
namespace {

// A variant is as common as its standard spelling only by SCOWL's numbering.
constexpr int kSmallestVariantSize = 55;

}  // namespace

void add_sized_words(const std::filesystem::path& path, int size, SizedWords& words) {
  ranking::for_each_directive(read_file(path), path.native(), [&](const auto fields) {
    for (const std::string_view word : fields) {
      int& smallest = words.try_emplace(std::string(word), size).first->second;
      smallest = std::min(smallest, size);
    }
  });
}

SizedWords read_scowl(const std::filesystem::path& folder,
                      std::span<const ScowlSelection> selections) {
  SizedWords words;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    const std::string name = entry.path().filename();
    const std::optional<int> size = parse_number<int>(name.substr(name.rfind('.') + 1));
    if (!size) continue;
    const bool is_selected = std::ranges::any_of(selections, [&](const ScowlSelection& selection) {
      return *size <= selection.size &&
             (name.starts_with(selection.list + "-") || name.starts_with(selection.list + "."));
    });
    if (!is_selected) continue;
    const int least = contains(name, "variant") ? kSmallestVariantSize : 0;
    add_sized_words(entry.path(), std::max(*size, least), words);
  }
  return words;
}

}  // namespace emend::recipes
