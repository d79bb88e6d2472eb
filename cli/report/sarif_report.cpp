// SARIF 2.1.0, as code scanning services take it. Results are printed as they come, one a line.

#include <utility>

#include "check/fix/plan.h"
#include "check/rules/table.h"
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
  std::string_view id;
  std::string_view level;
  std::string_view description;
};

// Spelling and the glossary go by their kinds, which services have stored as the ids of alerts.
constexpr SarifRule kSarifKinds[] = {
    {"typo", "error", "A word that is very likely misspelt"},
    {"unknown", "warning", "A word that is not in the dictionary"},
    {"term", "error", "A name or phrase that breaks the project's glossary"},
};

SarifRule sarif_rule_for(const RuleInfo& rule) { return {rule.name, "warning", rule.description}; }

SarifRule sarif_rule_for(const Finding& finding) {
  if (finding.rule->is_usage) return sarif_rule_for(*finding.rule);
  return *std::ranges::find(kSarifKinds, kind_name(finding.kind), &SarifRule::id);
}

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
  std::vector<SarifRule> all(std::begin(kSarifKinds), std::end(kSarifKinds));
  for (const RuleInfo& rule : all_rules()) {
    if (rule.is_usage) all.push_back(sarif_rule_for(rule));
  }
  std::vector<std::string> rules;
  rules.reserve(all.size());
  for (const SarifRule& rule : all) {
    rules.push_back(
        json_object({{"id", json_string(rule.id)},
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

std::string sarif_fix(const CheckedText& text, const FixPlan::Fix& fix,
                      const std::string& artifact) {
  const size_t index = fix.finding;
  const Finding& finding = text.findings[index];
  const std::string& correction = finding.suggestions[0].text;
  const std::string replacement = json_object(
      {{"deletedRegion", sarif_region(text, index)},
       {"insertedContent", sarif_text(text_after_edit(text.source(), finding.range, fix.edit))}});
  const std::string change =
      json_object({{"artifactLocation", artifact}, {"replacements", json_array({replacement})}});
  return json_object({{"description", sarif_text("Replace with \"" + correction + "\"")},
                      {"artifactChanges", json_array({change})}});
}

// `fix` is null if the finding has none.
std::string sarif_result(const CheckedText& text, size_t index, const std::string& artifact,
                         const FixPlan::Fix* fix) {
  const SarifRule rule = sarif_rule_for(text.findings[index]);
  // The lines of a packaged document are not those of its file.
  JsonMembers place{{"artifactLocation", artifact}};
  if (place_of(text, index) == nullptr) place.emplace_back("region", sarif_region(text, index));
  JsonMembers result{
      {"ruleId", json_string(rule.id)},
      {"level", json_string(rule.level)},
      {"message", sarif_text(describe_finding(text, index))},
      {"properties", json_object({{"rule", json_string(text.findings[index].rule->name)}})},
      {"locations", json_array({json_object({{"physicalLocation", json_object(place)}})})}};
  if (fix != nullptr) result.emplace_back("fixes", json_array({sarif_fix(text, *fix, artifact)}));
  return json_object(result);
}

class SarifReport final : public Report {
 public:
  void add(const CheckedText& text) override {
    if (text.findings.empty()) return;
    const std::string artifact = sarif_artifact(text.file->path);
    const FixPlan plan = plan_fixes(fix_target_of(text), text.findings);
    auto next_fix = plan.fixes.begin();
    for (size_t index = 0; index < text.findings.size(); ++index) {
      print(std::exchange(has_results_, true) ? "," : opening());
      const bool has_fix = next_fix != plan.fixes.end() && next_fix->finding == index;
      print("\n" + sarif_result(text, index, artifact, has_fix ? &*next_fix++ : nullptr));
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
