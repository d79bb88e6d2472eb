#include "project/git/tracked_files.h"

#include <algorithm>

#include "project/git/git.h"
#include "support/strings.h"

namespace emend {

bool TrackedFiles::has(std::string_view path) const {
  std::call_once(is_listed_, [&] {
    listing_ = Git(top_, Git::Use::kSettingsAndNames).ask({"ls-files", "-z"}).value_or("");
    names_ = split(listing_, '\0');
    if (!std::ranges::is_sorted(names_)) std::ranges::sort(names_);
  });
  const std::string_view name = path.substr(top_.size());
  const std::string folder = std::string(name) + '/';
  const auto below = std::ranges::lower_bound(names_, std::string_view(folder));
  return (below != names_.end() && below->starts_with(folder)) ||
         std::ranges::binary_search(names_, name);
}

}  // namespace emend
