#include "cli/check/fixing.h"

#include <unistd.h>

#include <set>

#include "check/fix/edit_writer.h"
#include "cli/check/patch.h"
#include "cli/output.h"
#include "cli/report/occurrence.h"
#include "cli/terminal.h"
#include "project/rewrite.h"
#include "support/error.h"

namespace emend::cli {
namespace {

struct FixPlan {
  std::vector<Replacement> replacements;  // In the stored bytes.
  std::string log;
};

bool has_clear_correction(const Finding& finding) {
  return finding.is_fixable && !finding.suggestions.empty() &&
         finding.span_kind != SpanKind::kIdentifier;
}

FixPlan plan_fixes(const CheckedText& text) {
  FixPlan plan;
  if (std::ranges::none_of(text.findings, has_clear_correction)) return plan;
  if (const std::string obstacle = obstacle_to_rewriting(text); !obstacle.empty()) {
    print_warning(obstacle);
    return plan;
  }
  EditWriter writer(*text.format, text.source());
  size_t changed_up_to = 0;
  for (size_t index = 0; index < text.findings.size(); ++index) {
    const Finding& finding = text.findings[index];
    if (!has_clear_correction(finding) || finding.range.begin < changed_up_to) continue;
    const std::string& correction = finding.suggestions[0].text;
    const std::string change = printable(finding.word + " → " + correction);
    try {
      plan.replacements.push_back(to_stored_replacement(writer.correct(finding, correction),
                                                        text.stored_bytes(), text.decoded()));
      plan.log += location_of(text, index) + ": fixed: " + change + "\n";
      changed_up_to = finding.range.end;
    } catch (const Error& error) {
      print_warning(location_of(text, index) + ": not fixed: " + change + ": " + error.what());
    }
  }
  return plan;
}

BatchOptions for_fixing(BatchOptions options) {
  options.depth.needs_kinds = options.needs_positions = options.needs_whole_files = true;
  options.depth.suggestions = 1;
  return options;
}

std::string count_fixes(size_t words, size_t files) {
  return counted(words, "word") + " in " + counted(files, "file") + ".\n";
}

}  // namespace

std::string obstacle_to_rewriting(const CheckedText& text) {
  const std::string start = text.file->path.string() + ": not rewritten: ";
  if (is_packaged(*text.format)) {
    return start + "Emend reads " + std::string(format_name(*text.format)) +
           " files but cannot write them";
  }
  if (is_patch_file(text.file->path)) return start + "a patch would no longer apply";
  return text.file->contents ? start + "it has changes that are not staged" : "";
}

size_t fix_files(CheckRun& run, BatchOptions options) {
  size_t words = 0;
  size_t files = 0;
  run.pass(for_fixing(options), [&](const CheckedText& text) {
    const FixPlan plan = plan_fixes(text);
    const bool is_filter = text.file->path == "-";
    if (plan.replacements.empty() && !is_filter) return;
    const std::string mended = apply_replacements(text.stored_bytes(), plan.replacements);
    try {
      if (is_filter) print(mended);
      if (!is_filter && !rewrite_file(text.file->path, text.stored_bytes(), mended)) return;
    } catch (const Error& error) {
      return run.fail(error.what());
    }
    print_to_standard_error(plan.log);
    words += plan.replacements.size();
    files += plan.replacements.empty() ? 0 : 1;
  });
  flush_output();
  if (words > 0) print_to_standard_error("Fixed " + count_fixes(words, files));
  return run.totals().findings() - words;
}

size_t print_fixes(CheckRun& run, BatchOptions options, bool in_colour) {
  size_t words = 0;
  std::set<std::filesystem::path> files;
  const bool is_for_reading = in_colour || isatty(STDOUT_FILENO) != 0;
  run.pass(for_fixing(options), [&](const CheckedText& text) {
    const FixPlan plan = plan_fixes(text);
    std::error_code failure;
    // A patch that names one file twice does not apply.
    if (plan.replacements.empty() ||
        !files.insert(weakly_canonical(text.file->path, failure)).second) {
      return;
    }
    const std::string patch = make_patch(text.file->path, text.stored_bytes(), plan.replacements);
    print(is_for_reading ? patch_for_terminal(patch, in_colour) : patch);
    words += plan.replacements.size();
  });
  flush_output();
  print_to_standard_error(words > 0 ? "Would fix " + count_fixes(words, files.size())
                                    : "Nothing to fix.\n");
  return words;
}

}  // namespace emend::cli
