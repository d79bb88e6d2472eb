#include "project/run/check_run.h"

#include <algorithm>
#include <utility>

#include "project/baseline.h"
#include "project/run/old_findings.h"

namespace emend {

CheckRun::CheckRun(const Selection& selection, const Observer& observer, ErrorListener on_error)
    : selection_(selection), observer_(observer), on_error_(std::move(on_error)) {
  for (const std::string& error : selection.errors) fail(error);
}

void CheckRun::pass(BatchOptions options, const Visitor& visit) {
  options.needs_whole_files |= std::ranges::any_of(
      files(), [](const BatchFile& file) { return file.baseline || file.change; });
  totals_ = {.skipped_files = selection_.ignored_files, .errors = std::move(totals_.errors)};
  last_with_findings_ = nullptr;
  check_batch(files(), options, [&](CheckedText& text) {
    observer_.progress("checking",
                       static_cast<double>(text.file - files().data()) / files().size());
    if (!admit(text)) return;
    totals_.known_to_baseline += drop_old_findings(text);
    count(text);
    visit(text);
  });
}

void CheckRun::warn(const std::string& message) {
  if (said_.insert(message).second) observer_.warn(message);
}

void CheckRun::fail(const std::string& message) {
  if (!said_.insert(message).second) return;
  if (on_error_) on_error_(message);
  totals_.errors.push_back(message);
}

bool CheckRun::admit(const CheckedText& text) {
  for (const std::string& warning : text.warnings) warn(warning);
  if (!text.error.empty()) fail(text.error);
  if (text.is_skipped) ++totals_.skipped_files;
  return text.error.empty() && !text.is_skipped;
}

void CheckRun::count(const CheckedText& text) {
  for (const Finding& finding : text.findings) ++totals_.count_of(finding.kind);
  if (text.is_last_block && !text.file->is_name) ++totals_.files;
  // A file may come as its name and then as several blocks.
  const std::filesystem::path& path = text.file->path;
  if (text.findings.empty() || (last_with_findings_ != nullptr && *last_with_findings_ == path)) {
    return;
  }
  last_with_findings_ = &path;
  ++totals_.files_with_findings;
}

size_t write_baseline(CheckRun& run, BatchOptions options, const std::filesystem::path& path) {
  Baseline baseline(path);
  std::error_code failure;
  if (is_regular_file(path, failure)) baseline.read();
  options.depth.needs_details = options.needs_positions = false;
  options.depth.suggestions = 0;
  options.needs_whole_files = true;
  run.pass(options, [&](const CheckedText& text) { baseline.record(baseline_subject_of(text)); });
  baseline.write();
  return baseline.size();
}

}  // namespace emend
