#pragma once

// The output formats of `emend check`. Each prints as results arrive, and keeps a bounded amount.

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "project/batch/batch.h"
#include "project/run/totals.h"

namespace emend::cli {

// "2 typos and 1 unknown word in 2 of 5 files."
std::string summary_of(const Totals& totals);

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
