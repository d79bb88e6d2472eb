#include "cli/report/report.h"

#include "cli/terminal.h"
#include "support/strings.h"

namespace emend::cli {

size_t& Totals::count_of(FindingKind kind) {
  if (kind == FindingKind::kUnknown) return unknown_words;
  if (kind == FindingKind::kUsage) return usage_slips;
  return kind == FindingKind::kTypo ? typos : terms;
}

std::string Totals::summary() const {
  std::vector<std::string> kinds;
  if (typos > 0) kinds.push_back(counted(typos, "typo"));
  if (terms > 0) kinds.push_back(counted(terms, "wrong term"));
  if (usage_slips > 0) kinds.push_back(counted(usage_slips, "usage slip"));
  if (unknown_words > 0) kinds.push_back(counted(unknown_words, "unknown word"));
  std::string text = kinds.empty() ? "No findings" : kinds.back();
  if (kinds.size() > 1) {
    kinds.pop_back();
    text = join(kinds, ", ") + " and " + text;
  }
  text += " in ";
  if (files_with_findings > 0 && files_with_findings < files) {
    text += with_thousands(files_with_findings) + " of ";
  }
  text += counted(files, "file");
  if (known_to_baseline > 0) text += "; " + with_thousands(known_to_baseline) + " in the baseline";
  if (skipped_files > 0) text += "; " + counted(skipped_files, "file") + " skipped";
  if (!errors.empty()) text += "; " + counted(errors.size(), "error");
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
