#include "support/format_version.h"

#include <string>

#include "support/error.h"
#include "support/lines.h"
#include "support/strings.h"

namespace emend {

void require_readable_version(std::string_view source, uint64_t found, uint64_t newest) {
  if (found <= newest) return;
  throw Error(ErrorCode::kNewerFormat, std::string(source) + (source.empty() ? "" : ": ") +
                                           "format version " + std::to_string(found) +
                                           " is newer than this Emend, which reads up to version " +
                                           std::to_string(newest) + "; upgrade Emend");
}

std::optional<uint64_t> stated_version(std::string_view text, std::string_view kind) {
  const std::string header = "# emend " + std::string(kind) + ", version ";
  if (!text.starts_with(header)) return std::nullopt;
  text.remove_prefix(header.size());
  return parse_number<uint64_t>(trim(take_line(text)));
}

}  // namespace emend
