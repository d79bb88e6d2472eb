#include "cli/check/fixing.h"

#include "cli/check/patch.h"
#include "cli/output.h"
#include "cli/report/occurrence.h"
#include "cli/terminal.h"
#include "platform/streams.h"

namespace emend::cli {
namespace {

std::string count_fixes(const FixTotals& totals) {
  return counted(totals.words, "word") + " in " + counted(totals.files, "file") + ".\n";
}

void tell_of_unsafe_fixes(size_t left) {
  if (left == 0) return;
  print_to_standard_error("Left " + counted(left, "change") +
                          " for you to review; --unsafe-fixes makes " +
                          (left == 1 ? "it.\n" : "them.\n"));
}

}  // namespace

size_t make_fixes(CheckRun& run, const BatchOptions& options, FixSafety least) {
  const auto list_changes = [](const CheckedText& text, const FileFixes& fixes) {
    if (text.file->path == "-") print(apply_replacements(text.stored_bytes(), fixes.replacements));
    std::string log;
    for (const size_t index : fixes.findings) {
      const Finding& finding = text.findings[index];
      log += location_of(text, index) +
             ": fixed: " + printable(finding.word + " → " + finding.suggestions[0].text) + "\n";
    }
    print_to_standard_error(log);
  };
  const FixTotals fixed = fix_files(run, options, {least}, list_changes);
  flush_output();
  if (fixed.words > 0) print_to_standard_error("Fixed " + count_fixes(fixed));
  tell_of_unsafe_fixes(fixed.unsafe_left);
  return run.totals().findings() - fixed.words;
}

size_t print_fixes(CheckRun& run, const BatchOptions& options, FixSafety least, bool in_colour) {
  const bool is_for_reading = in_colour || is_terminal(Stream::kOutput);
  const auto print_patch = [&](const CheckedText& text, const FileFixes& fixes) {
    if (fixes.findings.empty()) return;
    const std::string patch = make_patch(text.file->path, text.stored_bytes(), fixes.replacements);
    print(is_for_reading ? patch_for_terminal(patch, in_colour) : patch);
  };
  const FixTotals planned = fix_files(run, options, {least, false}, print_patch);
  flush_output();
  print_to_standard_error(planned.words > 0 ? "Would fix " + count_fixes(planned)
                                            : "Nothing to fix.\n");
  tell_of_unsafe_fixes(planned.unsafe_left);
  return planned.words;
}

}  // namespace emend::cli
