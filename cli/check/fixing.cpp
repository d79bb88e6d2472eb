#include "cli/check/fixing.h"

#include <set>

#include "check/fix/plan.h"
#include "cli/check/patch.h"
#include "cli/output.h"
#include "cli/report/occurrence.h"
#include "cli/terminal.h"
#include "platform/streams.h"
#include "project/rewrite.h"
#include "support/error.h"

namespace emend::cli {
namespace {

// A fix plan for a file as it is stored.
struct StoredFixes {
  std::vector<Replacement> replacements;
  std::string log;
  size_t unsafe_left = 0;
};

StoredFixes plan_stored_fixes(const CheckedText& text, FixSafety least) {
  const FixPlan plan = plan_fixes(fix_target_of(text), text.findings, least);
  if (!plan.obstacle.empty() || (!plan.fixes.empty() && text.file->contents)) {
    print_warning(obstacle_to_rewriting(text));
    return {};
  }
  const auto change_of = [&](size_t index) {
    return printable(text.findings[index].word + " → " + text.findings[index].suggestions[0].text);
  };
  const auto refuse = [&](size_t index, const std::string& reason) {
    print_warning(location_of(text, index) + ": not fixed: " + change_of(index) + ": " + reason);
  };
  for (const auto& [index, reason] : plan.refusals) refuse(index, reason);
  StoredFixes stored{.unsafe_left = plan.unsafe_left};
  for (const auto& [index, edit] : plan.fixes) {
    try {
      stored.replacements.push_back(
          to_stored_replacement(edit, text.stored_bytes(), text.decoded()));
      stored.log += location_of(text, index) + ": fixed: " + change_of(index) + "\n";
    } catch (const Error& error) {
      refuse(index, error.what());
    }
  }
  return stored;
}

BatchOptions for_fixing(BatchOptions options) {
  options.depth.needs_details = options.needs_positions = options.needs_whole_files = true;
  options.depth.suggestions = 1;
  return options;
}

std::string count_fixes(size_t words, size_t files) {
  return counted(words, "word") + " in " + counted(files, "file") + ".\n";
}

void tell_of_unsafe_fixes(size_t left) {
  if (left == 0) return;
  print_to_standard_error("Left " + counted(left, "change") +
                          " for you to review; --unsafe-fixes makes " +
                          (left == 1 ? "it.\n" : "them.\n"));
}

}  // namespace

std::string obstacle_to_rewriting(const CheckedText& text) {
  std::string obstacle = obstacle_to_fixing(fix_target_of(text));
  if (obstacle.empty() && text.file->contents) obstacle = "it has changes that are not staged";
  return obstacle.empty() ? "" : text.file->path.string() + ": not rewritten: " + obstacle;
}

size_t fix_files(CheckRun& run, BatchOptions options, FixSafety least) {
  size_t words = 0;
  size_t unsafe_left = 0;
  size_t files = 0;
  run.pass(for_fixing(options), [&](const CheckedText& text) {
    const StoredFixes plan = plan_stored_fixes(text, least);
    unsafe_left += plan.unsafe_left;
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
  tell_of_unsafe_fixes(unsafe_left);
  return run.totals().findings() - words;
}

size_t print_fixes(CheckRun& run, BatchOptions options, FixSafety least, bool in_colour) {
  size_t words = 0;
  size_t unsafe_left = 0;
  std::set<std::filesystem::path> files;
  const bool is_for_reading = in_colour || is_terminal(Stream::kOutput);
  run.pass(for_fixing(options), [&](const CheckedText& text) {
    const StoredFixes plan = plan_stored_fixes(text, least);
    unsafe_left += plan.unsafe_left;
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
  tell_of_unsafe_fixes(unsafe_left);
  return words;
}

}  // namespace emend::cli
