#include "project/run/fix_run.h"

#include <set>

#include "check/fix/plan.h"
#include "project/rewrite.h"
#include "support/error.h"

namespace emend {
namespace {

FileFixes plan_file_fixes(CheckRun& run, const CheckedText& text, FixSafety least,
                          FixTotals& totals) {
  if (text.file->is_name) return {};
  const FixPlan plan = plan_fixes(fix_target_of(text), text.findings, least);
  if (!plan.obstacle.empty() || (!plan.fixes.empty() && text.file->contents)) {
    run.warn(obstacle_to_rewriting(text));
    return {};
  }
  totals.unsafe_left += plan.unsafe_left;
  const auto refuse = [&](size_t index, const std::string& reason) {
    const Finding& finding = text.findings[index];
    const Position& position = text.positions[index];
    run.warn(text.file->path.string() + ":" + std::to_string(position.line) + ":" +
             std::to_string(position.column) + ": not fixed: " + finding.word + " → " +
             finding.suggestions[0].text + ": " + reason);
  };
  for (const auto& [index, reason] : plan.refusals) refuse(index, reason);
  FileFixes fixes;
  for (const auto& [index, edit] : plan.fixes) {
    try {
      fixes.replacements.push_back(
          to_stored_replacement(edit, text.stored_bytes(), text.decoded()));
      fixes.findings.push_back(index);
    } catch (const Error& error) {
      refuse(index, error.what());
    }
  }
  return fixes;
}

// False if it failed, or was rewritten under another name already.
bool write_fixes(CheckRun& run, const CheckedText& text, const FileFixes& fixes) {
  try {
    return rewrite_file(text.file->path, text.stored_bytes(),
                        apply_replacements(text.stored_bytes(), fixes.replacements));
  } catch (const Error& error) {
    run.fail(error.what());
    return false;
  }
}

}  // namespace

FixTotals fix_files(CheckRun& run, BatchOptions options, FixRequest request,
                    const std::function<void(const CheckedText&, const FileFixes&)>& visit) {
  options.depth.needs_details = options.needs_positions = options.needs_whole_files = true;
  options.depth.suggestions = 1;
  FixTotals totals;
  std::set<std::filesystem::path> planned;
  run.pass(options, [&](const CheckedText& text) {
    const FileFixes fixes = plan_file_fixes(run, text, request.least, totals);
    if (text.file->path != "-") {
      std::error_code failure;
      // A patch that names one file twice does not apply.
      if (fixes.findings.empty() ||
          !(request.writes ? write_fixes(run, text, fixes)
                           : planned.insert(weakly_canonical(text.file->path, failure)).second)) {
        return;
      }
    }
    visit(text, fixes);
    totals.words += fixes.findings.size();
    totals.files += fixes.findings.empty() ? 0 : 1;
  });
  return totals;
}

void require_regular_files(const CheckRun& run) {
  for (const BatchFile& file : run.files()) {
    std::error_code failure;
    if (!is_other(file.path, failure)) continue;
    throw Error(ErrorCode::kInvalidArgument,
                file.path.string() + ": not a regular file; '--fix -' mends standard input");
  }
}

std::string obstacle_to_rewriting(const CheckedText& text) {
  if (text.file->is_name)
    return text.file->path.string() + ": not renamed: Emend changes only text";
  std::string obstacle = obstacle_to_fixing(fix_target_of(text));
  if (obstacle.empty() && text.file->contents) obstacle = "it has changes that are not staged";
  return obstacle.empty() ? "" : text.file->path.string() + ": not rewritten: " + obstacle;
}

}  // namespace emend
