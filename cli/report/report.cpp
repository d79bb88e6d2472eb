#include "cli/report/report.h"

#include "cli/terminal.h"
#include "support/strings.h"

namespace emend::cli {

std::string summary_of(const Totals& totals) {
  std::vector<std::string> kinds;
  if (totals.typos > 0) kinds.push_back(counted(totals.typos, "typo"));
  if (totals.terms > 0) kinds.push_back(counted(totals.terms, "wrong term"));
  if (totals.usage_slips > 0) kinds.push_back(counted(totals.usage_slips, "usage slip"));
  if (totals.unknown_words > 0) kinds.push_back(counted(totals.unknown_words, "unknown word"));
  std::string text = kinds.empty() ? "No findings" : kinds.back();
  if (kinds.size() > 1) {
    kinds.pop_back();
    text = join(kinds, ", ") + " and " + text;
  }
  text += " in ";
  if (totals.files_with_findings > 0 && totals.files_with_findings < totals.files) {
    text += with_thousands(totals.files_with_findings) + " of ";
  }
  text += counted(totals.files, "file");
  if (totals.known_to_baseline > 0)
    text += "; " + with_thousands(totals.known_to_baseline) + " in the baseline";
  if (totals.skipped_files > 0) text += "; " + counted(totals.skipped_files, "file") + " skipped";
  if (!totals.errors.empty()) text += "; " + counted(totals.errors.size(), "error");
  return text + ".";
}

std::vector<std::string> report_names() {
  return {"text", "list", "json", "sarif", "github", "html"};
}

std::unique_ptr<Report> make_report(std::string_view name, bool in_colour) {
  if (name == "list") return make_list_report();
  if (name == "json") return make_json_report();
  if (name == "sarif") return make_sarif_report();
  if (name == "github") return make_github_report();
  if (name == "html") return make_html_report();
  return make_text_report(in_colour);
}

}  // namespace emend::cli
