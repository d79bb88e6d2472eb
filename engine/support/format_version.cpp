#include "support/format_version.h"

#include "support/error.h"
#include "support/lines.h"
#include "support/strings.h"

namespace emend {
namespace {

std::string version_line_start(std::string_view kind) {
  return "# emend " + std::string(kind) + ", version ";
}

}  // namespace

void require_readable_version(std::string_view source, uint64_t found, uint64_t newest) {
  if (found <= newest) return;
  throw Error(ErrorCode::kNewerFormat, std::string(source) + (source.empty() ? "" : ": ") +
                                           "format version " + std::to_string(found) +
                                           " is newer than this Emend, which reads up to version " +
                                           std::to_string(newest) + "; upgrade Emend");
}

std::optional<uint64_t> stated_version(std::string_view text, std::string_view kind) {
  const std::string header = version_line_start(kind);
  if (!text.starts_with(header)) return std::nullopt;
  text.remove_prefix(header.size());
  return parse_number<uint64_t>(trim(take_line(text)));
}

std::string version_line(std::string_view kind, uint64_t version) {
  return version_line_start(kind) + std::to_string(version) + "\n";
}

}  // namespace emend
