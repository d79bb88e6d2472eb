#pragma once

#include <functional>
#include <string>
#include <unordered_set>

#include "project/batch/batch.h"
#include "project/run/selection.h"
#include "project/run/totals.h"

namespace emend {

// Checks a selection, drops the findings that are not new, and counts the rest. A file that fails
// does not stop the others. Each error and warning is told once, however many passes are made.
class CheckRun {
 public:
  using Visitor = std::function<void(CheckedText&)>;
  using ErrorListener = std::function<void(const std::string& message)>;

  // `selection` and `observer` must outlive this. Progress is counted in files.
  CheckRun(const Selection& selection, const Observer& observer, ErrorListener on_error = {});

  const std::vector<BatchFile>& files() const { return selection_.files; }

  // Visits each text that could be read.
  void pass(BatchOptions options, const Visitor& visit);
  void warn(const std::string& message);
  void fail(const std::string& message);

  // Of the last pass, with the errors of all.
  const Totals& totals() const { return totals_; }
  bool has_failed() const { return !totals_.errors.empty(); }

 private:
  bool admit(const CheckedText& text);
  void count(const CheckedText& text);

  const Selection& selection_;
  const Observer& observer_;
  ErrorListener on_error_;
  Totals totals_;
  std::unordered_set<std::string> said_;
  const std::filesystem::path* last_with_findings_ = nullptr;
};

// Records the findings of the run in the baseline at `path`, and keeps the entries of files that it
// does not check. Returns the number of entries.
size_t write_baseline(CheckRun& run, BatchOptions options, const std::filesystem::path& path);

}  // namespace emend
