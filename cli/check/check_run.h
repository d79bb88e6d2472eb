#pragma once

#include <functional>
#include <string>
#include <unordered_set>

#include "cli/check/selection.h"
#include "cli/report/report.h"
#include "project/baseline.h"
#include "project/batch/batch.h"

namespace emend::cli {

// Checks a selection, drops the findings that --since, --staged and --baseline rule out, and counts
// the rest. Errors and warnings go to standard error, each once however many passes are made.
class CheckRun {
 public:
  using Visitor = std::function<void(CheckedText&)>;

  // Both must outlive this. `baseline` may be null.
  CheckRun(const Selection& selection, const Baseline* baseline);

  // Visits each text that could be read.
  void pass(BatchOptions options, const Visitor& visit);
  void fail(const std::string& message);

  // Of the last pass, with the errors of all.
  const Totals& totals() const { return totals_; }
  bool has_failed() const { return !totals_.errors.empty(); }

 private:
  bool admit(const CheckedText& text);
  void filter(CheckedText& text);
  void count(const CheckedText& text);

  const Selection& selection_;
  const Baseline* baseline_;
  Totals totals_;
  std::unordered_set<std::string> said_;
  bool file_has_findings_ = false;
};

}  // namespace emend::cli
