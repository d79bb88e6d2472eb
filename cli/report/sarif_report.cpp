// SARIF 2.1.0, as code scanning services take it. Results are printed as they come, one a line.

#include <utility>

#include "check/fix/edit_writer.h"
#include "cli/output.h"
#include "cli/report/occurrence.h"
#include "cli/report/report.h"
#include "support/error.h"
#include "support/percent_encoding.h"
#include "support/strings.h"
#include "support/version.h"

namespace emend::cli {
namespace {

struct SarifRule {
  FindingKind kind;
  std::string_view level;
  std::string_view description;
};

constexpr SarifRule kSarifRules[] = {
    {FindingKind::kTypo, "error", "A word that is very likely misspelt"},
    {FindingKind::kUnknown, "warning", "A word that is not in the dictionary"},
    {FindingKind::kTerm, "error", "A name or phrase that breaks the project's glossary"},
};

using JsonMembers = std::vector<std::pair<std::string_view, std::string>>;

// The values are JSON already.
std::string json_object(const JsonMembers& members) {
  std::string json = "{";
  for (const auto& [name, value] : members) {
    json.append(json.size() > 1 ? ",\"" : "\"").append(name).append("\":").append(value);
  }
  return json + "}";
}

std::string sarif_text(std::string_view text) { return json_object({{"text", json_string(text)}}); }

std::string sarif_tool() {
  std::vector<std::string> rules;
  for (const SarifRule& rule : kSarifRules) {
    rules.push_back(
        json_object({{"id", json_string(kind_name(rule.kind))},
                     {"shortDescription", sarif_text(rule.description)},
                     {"defaultConfiguration", json_object({{"level", json_string(rule.level)}})}}));
  }
  return json_object({{"driver", json_object({{"name", json_string("Emend")},
                                              {"version", json_string(version_text())},
                                              {"rules", json_array(rules)}})}});
}

std::string sarif_artifact(const std::filesystem::path& path) {
  const std::string uri = percent_encoded(path.lexically_normal().native(), [](char byte) {
    return !is_ascii_alphanumeric(byte) && !contains("/-._~", byte);
  });
  return json_object({{"uri", json_string(path.is_absolute() ? "file://" + uri : uri)}});
}

std::string sarif_region(const CheckedText& text, size_t index) {
  const Position& begin = text.positions[index];
  const EndPosition end = end_of(text, index);
  return json_object({{"startLine", std::to_string(begin.line)},
                      {"startColumn", std::to_string(begin.column)},
                      {"endLine", std::to_string(end.line)},
                      {"endColumn", std::to_string(end.column)},
                      {"snippet", sarif_text(written_word(text, index))}});
}

// Empty unless there is one clear correction, and it can be written at that place.
std::string sarif_fix(const CheckedText& text, size_t index, const std::string& artifact,
                      EditWriter& writer) {
  const Finding& finding = text.findings[index];
  if (!finding.is_fixable || finding.suggestions.empty() || is_patch_file(text.file->path))
    return {};
  const std::string& correction = finding.suggestions[0].text;
  Replacement edit;
  try {
    edit = writer.correct(finding, correction);
  } catch (const Error&) {
    return {};
  }
  edit.range = {edit.range.begin - finding.range.begin, edit.range.end - finding.range.begin};
  const std::string replacement = json_object(
      {{"deletedRegion", sarif_region(text, index)},
       {"insertedContent", sarif_text(apply_replacements(written_word(text, index), {&edit, 1}))}});
  const std::string change =
      json_object({{"artifactLocation", artifact}, {"replacements", json_array({replacement})}});
  return json_object({{"description", sarif_text("Replace with \"" + correction + "\"")},
                      {"artifactChanges", json_array({change})}});
}

std::string sarif_result(const CheckedText& text, size_t index, const std::string& artifact,
                         EditWriter& writer) {
  const SarifRule& rule =
      *std::ranges::find(kSarifRules, text.findings[index].kind, &SarifRule::kind);
  // The lines of a packaged document are not those of its file.
  JsonMembers place{{"artifactLocation", artifact}};
  if (place_of(text, index) == nullptr) place.emplace_back("region", sarif_region(text, index));
  JsonMembers result{
      {"ruleId", json_string(kind_name(rule.kind))},
      {"level", json_string(rule.level)},
      {"message", sarif_text(describe_finding(text, index))},
      {"locations", json_array({json_object({{"physicalLocation", json_object(place)}})})}};
  const std::string fix = sarif_fix(text, index, artifact, writer);
  if (!fix.empty()) result.emplace_back("fixes", json_array({fix}));
  return json_object(result);
}

class SarifReport final : public Report {
 public:
  void add(const CheckedText& text) override {
    if (text.findings.empty()) return;
    const std::string artifact = sarif_artifact(text.file->path);
    EditWriter writer(*text.format, text.source());
    for (size_t index = 0; index < text.findings.size(); ++index) {
      print(std::exchange(has_results_, true) ? "," : opening());
      print("\n" + sarif_result(text, index, artifact, writer));
    }
  }

  void finish(const Totals& totals) override {
    if (!has_results_) print(opening());
    std::vector<std::string> notifications;
    notifications.reserve(totals.errors.size());
    for (const std::string& error : totals.errors) {
      notifications.push_back(
          json_object({{"level", json_string("error")}, {"message", sarif_text(error)}}));
    }
    const std::string invocation =
        json_object({{"executionSuccessful", totals.errors.empty() ? "true" : "false"},
                     {"toolExecutionNotifications", json_array(notifications)}});
    print("\n],\"invocations\":[" + invocation + "]}]}\n");
  }

 private:
  static std::string opening() {
    return R"({"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0",)"
           R"("runs":[{"tool":)" +
           sarif_tool() + R"(,"columnKind":"unicodeCodePoints","results":[)";
  }

  bool has_results_ = false;
};

}  // namespace

std::unique_ptr<Report> make_sarif_report() { return std::make_unique<SarifReport>(); }

}  // namespace emend::cli
