#include "project/config/run_defaults.h"

#include "support/error.h"
#include "support/strings.h"

namespace emend {

void RunDefaults::overrule_with(const RunDefaults& later) {
  if (later.only) only = later.only;
  if (later.hidden) hidden = later.hidden;
  if (later.file_names) file_names = later.file_names;
  if (!later.baseline.empty()) baseline = later.baseline;
}

WantedKinds parse_wanted_kinds(std::string_view names) {
  if (names == "all") return {.typos = true, .unknown = true, .usage = true};
  WantedKinds wanted{.typos = false, .unknown = false, .usage = false};
  do {
    const std::string_view name = trim(take_until(names, ','));
    if (name != "typos" && name != "usage") {
      throw Error(ErrorCode::kInvalidArgument,
                  "'" + std::string(name) + "' is not one of typos, usage, all");
    }
    (name == "typos" ? wanted.typos : wanted.usage) = true;
  } while (!names.empty());
  return wanted;
}

}  // namespace emend
