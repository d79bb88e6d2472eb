#include "cli/report/word_groups.h"

#include <utility>

#include "cli/terminal.h"
#include "support/strings.h"

namespace emend::cli {

std::string WordGroups::Group::describe_repeats() const {
  if (count == 1) return {};
  const size_t unlisted = count - 1 - other_locations.size();
  return counted(count, "time") + "; also at " + join(other_locations, ", ") +
         (unlisted > 0 ? " and " + with_thousands(unlisted) + " more" : "");
}

void WordGroups::add(const CheckedText& text, size_t index) {
  const auto [entry, is_new] =
      index_by_word_.try_emplace(text.findings[index].word, groups_.size());
  if (is_new) return groups_.push_back({Occurrence(text, index)});
  Group& group = groups_[entry->second];
  ++group.count;
  if (group.other_locations.size() < kMaxOtherLocations) {
    group.other_locations.push_back(location_of(text, index));
  }
}

std::vector<WordGroups::Group> WordGroups::take() {
  index_by_word_.clear();
  return std::exchange(groups_, {});
}

}  // namespace emend::cli
