#include "check/fix/plan.h"

#include "check/fix/edit_writer.h"
#include "check/lines.h"

namespace emend {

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
  for (const Finding& finding : findings) {
    if (finding.safety == FixSafety::kNone || finding.suggestions.empty()) continue;
    if (finding.safety < least) {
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
