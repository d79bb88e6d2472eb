#include "cli/check/check_run.h"

#include <algorithm>
#include <utility>

#include "check/lines.h"
#include "cli/output.h"
#include "cli/terminal.h"

namespace emend::cli {
namespace {

// Returns how many were dropped.
size_t drop_findings(CheckedText& text, const std::vector<bool>& is_dropped) {
  size_t kept = 0;
  for (size_t index = 0; index < is_dropped.size(); ++index) {
    if (is_dropped[index]) continue;
    if (kept != index) text.findings[kept] = std::move(text.findings[index]);
    if (!text.positions.empty()) text.positions[kept] = text.positions[index];
    ++kept;
  }
  text.findings.resize(kept);
  if (!text.positions.empty()) text.positions.resize(kept);
  return is_dropped.size() - kept;
}

// Lines are counted as git counts them, by LF alone.
std::vector<bool> on_unchanged_lines(const CheckedText& text, const ChangedFile& changed) {
  std::vector<bool> is_unchanged;
  is_unchanged.reserve(text.findings.size());
  const auto breaks_in = [&](ByteRange range) {
    return std::ranges::count(text_of(text.source(), range), '\n');
  };
  size_t line = 1;
  size_t reached = 0;
  for (const Finding& finding : text.findings) {
    line += breaks_in({std::exchange(reached, finding.range.begin), finding.range.begin});
    is_unchanged.push_back(!changed.touches(line, line + breaks_in(finding.range)));
  }
  return is_unchanged;
}

}  // namespace

CheckRun::CheckRun(const Selection& selection, const Baseline* baseline)
    : selection_(selection), baseline_(baseline) {
  for (const std::string& error : selection.errors) fail(error);
}

void CheckRun::pass(BatchOptions options, const Visitor& visit) {
  options.needs_whole_files |= baseline_ != nullptr || selection_.changes;
  totals_ = {.skipped_files = selection_.ignored_files, .errors = std::move(totals_.errors)};
  check_batch(selection_.files, options, [&](CheckedText& text) {
    if (!admit(text)) return;
    filter(text);
    count(text);
    visit(text);
    // The next block of a pipe may be long in coming.
    if (!text.is_last_block) flush_output();
  });
}

void CheckRun::fail(const std::string& message) {
  if (!said_.insert(message).second) return;
  flush_output();
  print_error(message);
  totals_.errors.push_back(message);
}

bool CheckRun::admit(const CheckedText& text) {
  for (const std::string& warning : text.warnings) {
    if (said_.insert(warning).second) print_warning(warning);
  }
  if (!text.error.empty()) fail(text.error);
  if (text.is_skipped) ++totals_.skipped_files;
  return text.error.empty() && !text.is_skipped;
}

void CheckRun::filter(CheckedText& text) {
  if (text.findings.empty()) return;
  // First, because it needs all the uses of a word to tell which one is new.
  if (baseline_ != nullptr) {
    totals_.known_to_baseline +=
        drop_findings(text, baseline_->match(text.file->path, text.source(), text.findings));
  }
  const ChangedFile* changed =
      selection_.changes ? selection_.changes->find(text.file->path.native()) : nullptr;
  if (changed != nullptr && !is_packaged(*text.format)) {
    drop_findings(text, on_unchanged_lines(text, *changed));
  }
}

void CheckRun::count(const CheckedText& text) {
  for (const Finding& finding : text.findings) ++totals_.count_of(finding.kind);
  file_has_findings_ |= !text.findings.empty();
  if (!text.is_last_block) return;
  ++totals_.files;
  if (std::exchange(file_has_findings_, false)) ++totals_.files_with_findings;
}

}  // namespace emend::cli
