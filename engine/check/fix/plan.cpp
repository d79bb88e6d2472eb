#include "check/fix/plan.h"

#include <algorithm>

#include "check/fix/edit_writer.h"
#include "check/lines.h"
#include "support/strings.h"

namespace emend {
namespace {

// Tests compare such files with what a program prints, or with a checksum, and a licence or a
// vendored copy is somebody else's text.
bool must_keep_its_bytes(std::string_view path) {
  constexpr std::string_view kFolders[] = {
      "testdata",     "test-data",     "test_data",   "fixtures",    "fixture",
      "__fixtures__", "__snapshots__", "snapshots",   "golden",      "expected",
      "vendor",       "third_party",   "third-party", "node_modules"};
  constexpr std::string_view kEndings[] = {".golden", ".expected", ".snap",  ".out",
                                           ".output", ".stdout",   ".stderr"};
  std::string lower = to_ascii_lower(path);
  std::ranges::replace(lower, '\\', '/');
  const std::vector<std::string_view> names = split(lower, '/');
  if (names.empty()) return false;
  const std::string_view file = names.back();
  const auto is_in = [&](std::string_view folder) {
    return std::find(names.begin(), names.end() - 1, folder) != names.end() - 1;
  };
  return std::ranges::any_of(kFolders, is_in) || file.starts_with("copying") ||
         file.starts_with("license") || file.starts_with("expected.") ||
         contains(file, ".expected.") ||
         std::ranges::any_of(kEndings, [&](std::string_view end) { return file.ends_with(end); });
}

}  // namespace

std::vector<Replacement> FixPlan::edits() const {
  std::vector<Replacement> all;
  all.reserve(fixes.size());
  for (const Fix& fix : fixes) all.push_back(fix.edit);
  return all;
}

std::string obstacle_to_fixing(const FixTarget& target) {
  const std::string_view name = format_name(target.format);
  if (is_packaged(target.format)) {
    return "Emend reads " + std::string(name) + " files but cannot write them";
  }
  const bool is_patch =
      name == "patch" || target.path.ends_with(".patch") || target.path.ends_with(".diff");
  return is_patch ? "a patch would no longer apply" : "";
}

FixPlan plan_fixes(const FixTarget& target, std::span<const Finding> findings, FixSafety least) {
  FixPlan plan;
  std::vector<const Finding*> chosen;
  const FixSafety most = must_keep_its_bytes(target.path) ? FixSafety::kUnsafe : FixSafety::kSafe;
  for (const Finding& finding : findings) {
    if (finding.safety == FixSafety::kNone || finding.suggestions.empty()) continue;
    if (std::min(finding.safety, most) < least) {
      ++plan.unsafe_left;
    } else if (chosen.empty() || chosen.back()->range.end <= finding.range.begin) {
      chosen.push_back(&finding);
    }
  }
  if (chosen.empty() && plan.unsafe_left == 0) return plan;
  if (std::string obstacle = obstacle_to_fixing(target); !obstacle.empty()) {
    return {.obstacle = std::move(obstacle)};
  }
  std::vector<EditWriter::Outcome> outcomes =
      EditWriter(target.format, target.source, target.state).correct_all(chosen);
  for (size_t index = 0; index < chosen.size(); ++index) {
    const auto finding = static_cast<size_t>(chosen[index] - findings.data());
    EditWriter::Outcome& outcome = outcomes[index];
    if (outcome.refusal.empty()) {
      plan.fixes.push_back({finding, std::move(outcome.edit)});
    } else {
      plan.refusals.push_back({finding, std::move(outcome.refusal)});
    }
  }
  return plan;
}

std::string text_after_edit(std::string_view source, ByteRange range, Replacement edit) {
  edit.range = {edit.range.begin - range.begin, edit.range.end - range.begin};
  return apply_replacements(text_of(source, range), {&edit, 1});
}

}  // namespace emend
