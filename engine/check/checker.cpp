#include "check/checker.h"

#include <algorithm>
#include <functional>
#include <optional>
#include <span>

#include "check/languages/native_writing.h"
#include "check/languages/router.h"
#include "check/lines.h"
#include "check/rules/usage/paragraph.h"
#include "check/tokens/word_scanner.h"
#include "support/error.h"

namespace emend {
namespace {

void require_at_most(size_t limit, size_t count, const char* what) {
  if (count <= limit) return;
  throw Error(ErrorCode::kLimitExceeded, "it has more than the limit of " + std::to_string(limit) +
                                             " " + what + "; is it text, and in this language?");
}

// The spans of `prose`, cut where a directive switches language.
std::vector<Span> spans_in_languages(const Prose& prose,
                                     std::span<const Exemptions::LanguageStretch> languages) {
  std::vector<Span> spans;
  auto next = prose.spans().begin();
  size_t reached = 0;
  const auto take_up_to = [&](size_t end, std::string_view language) {
    for (; next != prose.spans().end() && next->range.begin < end; ++next) {
      const ByteRange part{std::max(reached, next->range.begin), std::min(end, next->range.end)};
      if (part.begin < part.end) {
        spans.push_back(
            {part, next->kind, language.empty() ? next->language : language, next->traits});
      }
      if (next->range.end > end) break;
    }
    reached = end;
  };
  for (const Exemptions::LanguageStretch& stretch : languages) {
    take_up_to(text_offset_of(prose, stretch.range.begin), {});
    take_up_to(text_offset_of(prose, stretch.range.end), stretch.language);
  }
  take_up_to(prose.text().size(), {});
  return spans;
}

// Puts the suspects of several rules in text order. Of two that overlap, the earlier rule's stays.
void settle_overlaps(std::vector<Suspect>& suspects, size_t first) {
  std::stable_sort(
      suspects.begin() + first, suspects.end(),
      [](const auto& one, const auto& other) { return one.range.begin < other.range.begin; });
  size_t kept = first + 1;
  for (size_t index = kept; index < suspects.size(); ++index) {
    if (suspects[index].range.begin < suspects[kept - 1].range.end) {
      if (suspects[index].rule >= suspects[kept - 1].rule) continue;
      --kept;
    }
    if (kept != index) suspects[kept] = std::move(suspects[index]);
    ++kept;
  }
  suspects.resize(kept);
}

bool needs_classifying(const Suspect& suspect, const CheckDepth& depth) {
  return depth.needs_details || !depth.wanted.unknown || suspect.only_if_typo;
}

}  // namespace

struct Checker::LanguageTools {
  explicit LanguageTools(const Lexicon& words)
      : lexicon(words),
        scanner(words),
        writing(words),
        suggester(words),
        paragraph(words),
        rules(all_rules().size()) {}

  // Makes it when it is first needed. Null if it does not apply.
  Rule* rule(const RuleInfo& info, const CheckSettings& settings) {
    std::optional<std::unique_ptr<Rule>>& made = rules[index_of(info)];
    if (!made) made = info.make({settings, lexicon, suggester});
    return made->get();
  }

  // Runs those of `wanted` that read what the passage holds: a paragraph, or else the whole span.
  void run_rules(std::span<const RuleInfo* const> wanted, const Passage& passage,
                 const CheckSettings& settings, std::vector<Suspect>& suspects) {
    for (const RuleInfo* info : wanted) {
      if (info->is_usage != (passage.paragraph != nullptr)) continue;
      size_t index = suspects.size();
      if (Rule* made = rule(*info, settings)) made->find(passage, suspects);
      for (; index < suspects.size(); ++index) {
        suspects[index].only_if_typo = passage.span.reports_only_typos();
        suspects[index].rule = info;
        suspects[index].lexicon = &lexicon;
      }
    }
  }

  const Lexicon& lexicon;
  WordScanner scanner;
  NativeWriting writing;
  Suggester suggester;
  Paragraph paragraph;
  std::vector<std::optional<std::unique_ptr<Rule>>> rules;
};

Checker::Checker(SharedSettings settings)
    : settings_(std::move(settings)),
      router_(std::make_unique<LanguageRouter>(
          *settings_, std::bind_front(&Checker::find_unknown_words, this))) {}

Checker::~Checker() = default;

Suggester& Checker::suggester() { return tools_for(settings_->lexicon).suggester; }

Checker::LanguageTools& Checker::tools_for(const Lexicon& lexicon) {
  for (const auto& tools : tools_) {
    if (&tools->lexicon == &lexicon) return *tools;
  }
  return *tools_.emplace_back(std::make_unique<LanguageTools>(lexicon));
}

void Checker::find_unknown_words(const Lexicon& lexicon, std::string_view text, ByteRange range,
                                 SpanKind kind, std::vector<ByteRange>& unknown) {
  LanguageTools& tools = tools_for(lexicon);
  const size_t first = unknown.size();
  tools.scanner.scan(text, range, kind, unknown);
  require_at_most(kMaxSuspects, unknown.size(), "unknown words");
  if (kind == SpanKind::kIdentifier) return;
  const auto is_excused = [&](ByteRange word) { return tools.writing.excuses(text, word); };
  unknown.erase(std::remove_if(unknown.begin() + first, unknown.end(), is_excused), unknown.end());
}

FileLanguages Checker::survey_languages(const Prose& prose, const LanguageHints& hints) {
  return router_->survey(prose, hints);
}

Rule& Checker::rule_of(const Suspect& suspect) {
  return *tools_for(*suspect.lexicon).rule(*suspect.rule, *settings_);
}

std::vector<Suspect> Checker::find_suspects(const Prose& prose, Exemptions& exemptions,
                                            const FileLanguages& languages,
                                            const WantedKinds& wanted, bool needs_kinds) {
  const auto& switches = exemptions.languages();
  const auto cut_spans =
      switches.empty() ? std::vector<Span>() : spans_in_languages(prose, switches);
  std::vector<const RuleInfo*> rules;
  for (const RuleInfo& rule : all_rules()) {
    const bool is_wanted = rule.is_usage ? wanted.usage : wanted.typos;
    if (is_wanted && !settings_->rules_off[index_of(rule)]) rules.push_back(&rule);
  }
  std::vector<Suspect> suspects;
  const auto run_rules = [&](const Span& span, const Lexicon& lexicon,
                             std::vector<ByteRange>& unknown) {
    LanguageTools& tools = tools_for(lexicon);
    require_at_most(kMaxSuspects, suspects.size() + unknown.size(), "unknown words");
    const size_t first = suspects.size();
    if (std::ranges::any_of(rules, &RuleInfo::is_usage)) {
      for (tools.paragraph.start(prose, span); tools.paragraph.advance();) {
        tools.run_rules(rules, {prose, span, unknown, &tools.paragraph}, *settings_, suspects);
        require_at_most(kMaxSuspects, suspects.size(), "findings");
      }
    }
    const bool has_usage = suspects.size() > first;
    tools.run_rules(rules, {prose, span, unknown, nullptr, wanted.unknown, needs_kinds}, *settings_,
                    suspects);
    if (has_usage || (suspects.size() > first && suspects[first].rule != suspects.back().rule)) {
      settle_overlaps(suspects, first);
    }
  };
  languages_met_.clear();
  router_->route(prose, switches.empty() ? prose.spans() : cut_spans, languages, languages_met_,
                 run_rules);
  if (!exemptions.empty()) {
    std::erase_if(suspects, [&](const Suspect& suspect) {
      return exemptions.covers(prose.source_range(suspect.range),
                               text_of(prose.text(), suspect.range), *suspect.rule);
    });
  }
  return suspects;
}

FindingKind Checker::classify(std::string_view word, const Suspect& suspect, const WordUses& uses) {
  return rule_of(suspect).classify(word, suspect, uses);
}

std::string Checker::describe(std::string_view word, FindingKind kind, const Suspect& suspect) {
  return rule_of(suspect).describe(word, kind, suspect);
}

void Checker::advise(Finding& finding, const Prose& prose, const Suspect& suspect,
                     const WordUses& uses, size_t limit) {
  rule_of(suspect).advise(finding, prose, suspect, uses, limit);
  if (finding.safety == FixSafety::kSafe && prose.pin_of(finding.range) != Pin::kNone) {
    finding.safety = FixSafety::kUnsafe;
  }
}

std::vector<Finding> Checker::check(const Prose& prose, const CheckDepth& depth,
                                    const LanguageHints& hints) {
  Exemptions exemptions(prose.source(), settings_->ignored_text);
  const std::vector<Suspect> suspects = find_suspects(
      prose, exemptions, survey_languages(prose, hints), depth.wanted, depth.needs_details);
  WordUses uses;
  if (std::ranges::any_of(suspects, [&](const Suspect& suspect) {
        return !suspect.ruling && (needs_classifying(suspect, depth) || depth.suggestions > 0);
      })) {
    uses.add(prose.source());
  }
  return judge(prose, suspects, uses, depth);
}

std::vector<Finding> Checker::check_block(const Prose& prose, Exemptions& exemptions,
                                          const FileLanguages& languages, const WordUses& uses,
                                          const CheckDepth& depth) {
  return judge(prose,
               find_suspects(prose, exemptions, languages, depth.wanted, depth.needs_details), uses,
               depth);
}

std::vector<Finding> Checker::judge(const Prose& prose, const std::vector<Suspect>& suspects,
                                    const WordUses& uses, const CheckDepth& depth) {
  std::vector<Finding> findings;
  if (depth.wanted.unknown) {
    const size_t certain = std::ranges::count(suspects, false, &Suspect::only_if_typo);
    require_at_most(kMaxFindings, certain, "findings");
    findings.reserve(certain);
  }
  for (const Suspect& suspect : suspects) {
    const std::string_view word = text_of(prose.text(), suspect.range);
    const FindingKind kind = suspect.ruling || needs_classifying(suspect, depth)
                                 ? classify(word, suspect, uses)
                                 : FindingKind::kUnknown;
    if (!is_worth_reporting(kind, suspect, depth.wanted)) continue;
    require_at_most(kMaxFindings, findings.size() + 1, "findings");
    Finding& finding = findings.emplace_back();
    finding.range = prose.source_range(suspect.range);
    finding.word = word;
    finding.kind = kind;
    finding.span_kind = suspect.span_kind;
    finding.rule = suspect.rule;
    if (depth.needs_details) finding.message = describe(word, kind, suspect);
    if (depth.suggestions > 0) advise(finding, prose, suspect, uses, depth.suggestions);
  }
  return findings;
}

}  // namespace emend
