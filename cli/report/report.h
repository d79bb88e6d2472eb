#pragma once

// The output formats of `emend check`. Each prints as results arrive, and keeps a bounded amount.

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "project/batch/batch.h"

namespace emend::cli {

struct Totals {
  size_t files = 0;  // Those that were checked.
  size_t files_with_findings = 0;
  size_t typos = 0;
  size_t terms = 0;
  size_t usage_slips = 0;
  size_t unknown_words = 0;
  size_t known_to_baseline = 0;
  size_t skipped_files = 0;
  std::vector<std::string> errors;

  size_t& count_of(FindingKind kind);
  size_t findings() const { return typos + terms + usage_slips + unknown_words; }
  // "2 typos and 1 unknown word in 2 of 5 files."
  std::string summary() const;
};

class Report {
 public:
  virtual ~Report() = default;
  // Whether it prints more than the words. If not, no kinds, positions or suggestions are found.
  virtual bool needs_details() const { return true; }
  virtual void add(const CheckedText& text) = 0;
  virtual void finish(const Totals& /*totals*/) {}
};

std::vector<std::string> report_names();
// `name` is one of those.
std::unique_ptr<Report> make_report(std::string_view name, bool in_colour);

std::unique_ptr<Report> make_text_report(bool in_colour);
std::unique_ptr<Report> make_list_report();
std::unique_ptr<Report> make_json_report();
std::unique_ptr<Report> make_github_report();
std::unique_ptr<Report> make_sarif_report();
std::unique_ptr<Report> make_html_report();

}  // namespace emend::cli
