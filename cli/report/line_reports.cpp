// The formats with one line a finding.

#include <algorithm>

#include "check/lines.h"
#include "check/rules/table.h"
#include "cli/output.h"
#include "cli/report/occurrence.h"
#include "cli/report/report.h"
#include "cli/report/repository_path.h"
#include "cli/terminal.h"
#include "support/percent_encoding.h"

namespace emend::cli {
namespace {

class ListReport final : public Report {
 public:
  bool needs_details() const override { return false; }

  void add(const CheckedText& text) override {
    const std::string_view source = text.source();
    lines_.clear();
    for (const Finding& finding : text.findings) {
      const std::string_view word = text_of(source, finding.range);
      if (std::ranges::all_of(word, [](char byte) { return byte >= ' ' && byte < 0x7F; })) {
        lines_.append(word);
      } else {
        append_on_one_line(word);
      }
      lines_ += '\n';
    }
    print(lines_);
  }

 private:
  void append_on_one_line(std::string_view phrase) {
    for (document::LineCursor lines(phrase); !lines.done(); lines.next()) {
      if (lines.begin() > 0) lines_ += ' ';
      append_printable(lines_, trim(lines.line()));
    }
  }

  std::string lines_;
};

class JsonReport final : public Report {
 public:
  void add(const CheckedText& text) override {
    if (text.findings.empty()) return;
    const std::string start = "{\"path\":" + json_string(text.file->path.native());
    for (size_t index = 0; index < text.findings.size(); ++index) {
      line_ = start;
      append_finding(text, index);
      print(line_);
    }
  }

 private:
  void append_number(std::string_view name, size_t value) {
    line_.append(",\"").append(name).append("\":").append(std::to_string(value));
  }

  void append_finding(const CheckedText& text, size_t index) {
    const Finding& finding = text.findings[index];
    const Position& position = text.positions[index];
    append_number("line", position.line);
    append_number("column", position.column);
    append_number("offset", position.offset);
    append_number("length", position.length);
    append_json_string(line_.append(",\"word\":"), written_word(text, index));
    line_.append(",\"kind\":\"").append(kind_name(finding.kind)).append("\",\"suggestions\":[");
    for (const Suggestion& suggestion : finding.suggestions) {
      if (line_.back() != '[') line_ += ',';
      append_json_string(line_, suggestion.text);
    }
    line_.append("],\"rule\":\"").append(finding.rule->name).append("\",\"message\":");
    append_json_string(line_, finding.message);
    if (const Place* place = place_of(text, index)) append_place(*place);
    line_ += "}\n";
  }

  void append_place(const Place& place) {
    if (place.page > 0) return append_number("page", place.page);
    append_json_string(line_.append(",\"part\":"), place.part);
    append_number("paragraph", place.paragraph);
  }

  std::string line_;
};

// Workflow commands of GitHub Actions.
class GithubReport final : public Report {
 public:
  void add(const CheckedText& text) override {
    if (text.findings.empty()) return;
    const std::filesystem::path& path = text.file->path;
    const std::string file = escaped(
        path_in_repository(path).value_or(path.lexically_normal()).generic_string(), "%\r\n:,");
    for (size_t index = 0; index < text.findings.size(); ++index) {
      const FindingKind kind = text.findings[index].kind;
      std::string line =
          kind == FindingKind::kUnknown || kind == FindingKind::kUsage ? "::warning" : "::error";
      line += " file=" + file;
      if (is_on_a_line(text, index)) line += span(text.positions[index], end_of(text, index));
      line.append(",title=Emend ").append(text.findings[index].rule->name);
      line.append(" (").append(kind_name(kind)).append(")::");
      print(line + escaped(describe_finding(text, index), "%") + "\n");
    }
  }

  void finish(const Totals& totals) override {
    for (const std::string& error : totals.errors) {
      print("::error title=Emend::" + escaped(error, "%\r\n") + "\n");
    }
  }

 private:
  static std::string escaped(std::string_view text, std::string_view special) {
    return printable(percent_encoded(text, [&](char byte) { return contains(special, byte); }));
  }

  // Columns are allowed only within one line, and the last one is included.
  static std::string span(const Position& begin, const EndPosition& end) {
    const std::string line = ",line=" + std::to_string(begin.line);
    if (end.line > begin.line) return line + ",endLine=" + std::to_string(end.line);
    return line + ",col=" + std::to_string(begin.column) +
           ",endColumn=" + std::to_string(end.column - 1);
  }
};

}  // namespace

std::unique_ptr<Report> make_list_report() { return std::make_unique<ListReport>(); }
std::unique_ptr<Report> make_json_report() { return std::make_unique<JsonReport>(); }
std::unique_ptr<Report> make_github_report() { return std::make_unique<GithubReport>(); }

}  // namespace emend::cli
