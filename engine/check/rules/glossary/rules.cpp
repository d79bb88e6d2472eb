#include "check/rules/glossary/rules.h"

#include "document/line_blocks.h"
#include "support/format_version.h"
#include "support/strings.h"

namespace emend {
namespace {

constexpr uint64_t kGlossaryVersion = 1;

GlossaryRule parse_glossary_line(std::string_view line, std::string origin) {
  const size_t arrow = line.find("->");
  GlossaryRule rule{std::string(trim(line.substr(0, arrow))), std::nullopt, std::move(origin)};
  if (arrow == std::string_view::npos) return rule;
  std::vector<std::string>& replacements = rule.replacements.emplace();
  for (const std::string_view replacement : split(line.substr(arrow + 2), ',')) {
    if (!trim(replacement).empty()) replacements.emplace_back(trim(replacement));
  }
  return rule;
}

// Lists pasted from a web page or a word processor come with no-break spaces.
std::string with_plain_spaces(std::string_view line) {
  constexpr std::string_view kNoBreakSpace = "\u00A0";
  std::string plain(line);
  for (size_t at = 0; (at = plain.find(kNoBreakSpace, at)) != std::string::npos;) {
    plain.replace(at, kNoBreakSpace.size(), " ");
  }
  return plain;
}

}  // namespace

void read_glossary_file(const std::filesystem::path& path, const Observer& observer,
                        std::vector<GlossaryRule>& rules) {
  const auto read_line = [&](std::string_view written, size_t number) {
    const std::string spaced = with_plain_spaces(written);
    const std::string_view line = trim(spaced);
    if (number == 1) require_readable_list(path.native(), line, "glossary", kGlossaryVersion);
    if (line.empty() || line.starts_with('#')) return;
    rules.push_back(parse_glossary_line(line, path.string() + ":" + std::to_string(number)));
  };
  for_each_line_of_list(File::open_for_reading(path), "terms", observer, read_line);
}

}  // namespace emend
