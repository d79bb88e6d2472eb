#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "check/settings.h"

namespace emend {

// The keys of emend.toml that stand for options of `emend check`.
struct RunDefaults {
  std::optional<WantedKinds> only;
  std::optional<bool> hidden;
  std::optional<bool> file_names;
  std::string baseline;

  // Takes each key that `later` sets.
  void overrule_with(const RunDefaults& later);
};

// As --only takes them: "all", or "typos" and "usage" with a comma between. Throws for any other.
WantedKinds parse_wanted_kinds(std::string_view names);

}  // namespace emend
