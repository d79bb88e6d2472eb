// SARIF 2.1.0, as code scanning services take it. Each result is on a line of its own.

#include <algorithm>
#include <map>
#include <utility>

#include "check/fix/plan.h"
#include "check/lines.h"
#include "check/rules/table.h"
#include "cli/output.h"
#include "cli/report/occurrence.h"
#include "cli/report/report.h"
#include "cli/report/repository_path.h"
#include "cli/terminal.h"
#include "project/baseline.h"
#include "support/hash.h"
#include "support/percent_encoding.h"
#include "support/strings.h"
#include "support/version.h"

namespace emend::cli {
namespace {

// GitHub refuses a run with more.
constexpr size_t kMaxSarifResults = 25'000;

struct SarifRule {
  std::string_view id;
  std::string_view level;
  std::string_view description;
  std::string_view explanation;
  std::string_view help;
};

// Spelling and the glossary go by their kinds, which services have stored as the ids of alerts.
constexpr SarifRule kSarifKinds[] = {
    {"typo", "error", "A word that is very likely misspelt",
     "No dictionary has it, and it looks like a slip for the first suggestion.",
     "Correct the word; 'emend check --fix' mends the clear cases. If it is right, add it to "
     "emend-words.txt beside emend.toml."},
    {"unknown", "warning", "A word that is not in the dictionary",
     "It may be a name or jargon, since it does not look like a slip for a known word.",
     "If the word is right, add it to emend-words.txt beside emend.toml. 'emend check --only "
     "typos' "
     "leaves out all such words."},
    {"term", "error", "A name or phrase that breaks the project's glossary",
     "The glossary spells it otherwise, or forbids it.",
     "Write it as suggested, or change [glossary] in emend.toml."},
};

SarifRule sarif_rule_for(const RuleInfo& rule) {
  return {rule.name, "warning", rule.description, "Each word is spelt right, but is a slip here.",
          "Write it as suggested. To switch this rule off, set its name to false under [rules] in "
          "emend.toml."};
}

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
    rules.push_back(json_object(
        {{"id", json_string(rule.id)},
         {"shortDescription", sarif_text(rule.description)},
         {"fullDescription",
          sarif_text(std::string(rule.description).append(". ").append(rule.explanation))},
         {"help", sarif_text(rule.help)},
         {"defaultConfiguration", json_object({{"level", json_string(rule.level)}})}}));
  }
  return json_object({{"driver", json_object({{"name", json_string("Emend")},
                                              {"version", json_string(version_text())},
                                              {"rules", json_array(rules)}})}});
}

std::string sarif_artifact(const std::filesystem::path& path) {
  const auto uri_of = [](const std::filesystem::path& name) {
    return percent_encoded(name.lexically_normal().generic_string(), [](char byte) {
      return !is_ascii_alphanumeric(byte) && !contains("/-._~", byte);
    });
  };
  if (const auto relative = path_in_repository(path)) {
    return json_object(
        {{"uri", json_string(uri_of(*relative))}, {"uriBaseId", json_string("%SRCROOT%")}});
  }
  return json_object({{"uri", json_string((path.is_absolute() ? "file://" : "") + uri_of(path))}});
}

// Tells one file's findings apart in a way that lasts while their lines move.
class Fingerprints {
 public:
  // Findings come in text order.
  std::string of(const CheckedText& text, const Finding& finding) {
    if (finding.range.begin >= line_.end) {
      line_ = line_around(text.source(), finding.range.begin);
      line_hash_ = hash_line(text_of(text.source(), line_));
    }
    const uint64_t hash = hash_bytes(std::to_string(line_hash_) + " " + finding.word);
    return std::to_string(hash) + ":" + std::to_string(++uses_[hash]);
  }

  void end_block() { line_ = {}; }

 private:
  ByteRange line_;
  uint32_t line_hash_ = 0;
  std::map<uint64_t, size_t> uses_;
};

std::string sarif_region(const CheckedText& text, size_t index) {
  // GitHub needs a region, so a finding that is on no line of its file gets the start.
  if (!is_on_a_line(text, index)) {
    return R"({"startLine":1,"startColumn":1,"endLine":1,"endColumn":1})";
  }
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
                         const std::string& fingerprint, const FixPlan::Fix* fix) {
  const SarifRule rule = sarif_rule_for(text.findings[index]);
  const JsonMembers place{{"artifactLocation", artifact}, {"region", sarif_region(text, index)}};
  JsonMembers result{
      {"ruleId", json_string(rule.id)},
      {"level", json_string(rule.level)},
      {"message", sarif_text(describe_finding(text, index))},
      {"properties", json_object({{"rule", json_string(text.findings[index].rule->name)}})},
      {"partialFingerprints", json_object({{"primaryLocationLineHash", json_string(fingerprint)}})},
      {"locations", json_array({json_object({{"physicalLocation", json_object(place)}})})}};
  if (fix != nullptr) result.emplace_back("fixes", json_array({sarif_fix(text, *fix, artifact)}));
  return json_object(result);
}

class SarifReport final : public Report {
 public:
  void add(const CheckedText& text) override {
    if (text.is_first_block) fingerprints_ = {};
    if (text.findings.empty()) return;
    const std::string artifact = sarif_artifact(text.file->path);
    const FixPlan plan =
        text.file->is_name ? FixPlan() : plan_fixes(fix_target_of(text), text.findings);
    auto next_fix = plan.fixes.begin();
    for (size_t index = 0; index < text.findings.size(); ++index) {
      const Finding& finding = text.findings[index];
      const bool has_fix = next_fix != plan.fixes.end() && next_fix->finding == index;
      const FixPlan::Fix* fix = has_fix ? &*next_fix++ : nullptr;
      const bool is_error = sarif_rule_for(finding).level == "error";
      if ((is_error ? errors_ : results_.size()) >= kMaxSarifResults) continue;
      errors_ += is_error ? 1 : 0;
      const std::string fingerprint = fingerprints_.of(text, finding);
      results_.push_back({sarif_result(text, index, artifact, fingerprint, fix), is_error});
    }
    fingerprints_.end_block();
  }

  void finish(const Totals& totals) override {
    print(opening());
    const size_t printed = print_results();
    std::vector<std::string> notifications;
    if (printed < totals.findings()) {
      const std::string warning =
          "the report leaves out " + counted(totals.findings() - printed, "finding") +
          ", since GitHub takes at most " + counted(kMaxSarifResults, "result") +
          "; narrow it with --only typos or a baseline";
      print_warning(warning);
      notifications.push_back(
          json_object({{"level", json_string("warning")}, {"message", sarif_text(warning)}}));
    }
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

  // Warnings get the room that errors leave. Returns how many were printed.
  size_t print_results() const {
    size_t room_for_warnings = kMaxSarifResults - errors_;
    size_t printed = 0;
    for (const Result& result : results_) {
      if (!result.is_error && room_for_warnings == 0) continue;
      room_for_warnings -= result.is_error ? 0 : 1;
      print((printed++ > 0 ? ",\n" : "\n") + result.json);
    }
    return printed;
  }

  struct Result {
    std::string json;
    bool is_error;
  };

  std::vector<Result> results_;
  size_t errors_ = 0;
  Fingerprints fingerprints_;
};

}  // namespace

std::unique_ptr<Report> make_sarif_report() { return std::make_unique<SarifReport>(); }

}  // namespace emend::cli
