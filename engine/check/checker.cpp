#include "check/checker.h"

#include <algorithm>
#include <span>

#include "check/classify/typo_judge.h"
#include "check/lines.h"
#include "check/rules/glossary/term_finder.h"
#include "check/tokens/word_scanner.h"
#include "support/error.h"
#include "support/strings.h"

namespace emend {
namespace {

// Enough for the few words that the language model looks at.
constexpr size_t kContextBytes = 120;

void require_at_most(size_t limit, size_t count, const char* what) {
  if (count <= limit) return;
  throw Error(ErrorCode::kLimitExceeded, "it has more than the limit of " + std::to_string(limit) +
                                             " " + what + "; is it text, and in this language?");
}

Context context_of(const Prose& prose, const Suspect& suspect) {
  if (suspect.span_kind == SpanKind::kIdentifier) return {};
  const auto [begin, end] = suspect.range;
  return {text_of(prose.text(), {begin - std::min(begin, kContextBytes), begin}),
          prose.text().substr(end, kContextBytes)};
}

// The first offset of the text that comes from `source_offset` or later.
size_t text_offset_of(const Prose& prose, size_t source_offset) {
  size_t low = 0;
  for (size_t high = prose.text().size(); low < high;) {
    const size_t middle = low + (high - low) / 2;
    if (prose.source_range({middle, middle + 1}).begin < source_offset) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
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
        spans.push_back({part, next->kind, language.empty() ? next->language : language});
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

}  // namespace

struct Checker::LanguageTools {
  explicit LanguageTools(const Lexicon& words) : lexicon(words), scanner(words), judge(words) {}

  const Lexicon& lexicon;
  WordScanner scanner;
  TypoJudge judge;
  std::optional<TermFinder> terms;

  // Takes the words that the glossary speaks for out of `unknown`.
  void find_terms(const Glossary& glossary, const Prose& prose, ByteRange span,
                  std::vector<ByteRange>& unknown, std::vector<Suspect>& found) {
    if (!terms) terms.emplace(glossary, lexicon);
    for (const TermMatch& match : terms->find(prose, span, unknown)) {
      found.push_back({match.range, SpanKind::kProse, &lexicon, match.entry,
                       match.kind == TermMatch::Kind::kWrong});
    }
  }
};

Checker::Checker(SharedSettings settings) : settings_(std::move(settings)) {}

Checker::~Checker() = default;

Suggester& Checker::suggester() { return tools_for(settings_->lexicon).judge.suggester(); }

Checker::LanguageTools& Checker::tools_for(const Lexicon& lexicon) {
  for (const auto& tools : tools_) {
    if (&tools->lexicon == &lexicon) return *tools;
  }
  return *tools_.emplace_back(std::make_unique<LanguageTools>(lexicon));
}

const Lexicon* Checker::lexicon_for(std::string_view language) const {
  if (language.empty() || !settings_->lexicon_for) return &settings_->lexicon;
  return settings_->lexicon_for(language);
}

std::vector<Suspect> Checker::find_suspects(const Prose& prose, Exemptions& exemptions) {
  const auto& languages = exemptions.languages();
  const auto cut_spans =
      languages.empty() ? std::vector<Span>() : spans_in_languages(prose, languages);
  std::vector<Suspect> suspects;
  std::vector<Suspect> terms;
  std::vector<ByteRange> unknown;
  std::string_view language;
  const Lexicon* lexicon = lexicon_for(language);
  for (const Span& span : languages.empty() ? prose.spans() : cut_spans) {
    if (span.language != language) lexicon = lexicon_for(language = span.language);
    if (lexicon == nullptr) continue;
    unknown.clear();
    tools_for(*lexicon).scanner.scan(prose.text(), span.range, span.kind, unknown);
    if (settings_->glossary && span.kind == SpanKind::kProse) {
      tools_for(*lexicon).find_terms(*settings_->glossary, prose, span.range, unknown, terms);
    }
    if (unknown.empty()) continue;
    require_at_most(kMaxSuspects, suspects.size() + unknown.size(), "unknown words");
    // A string without a space is a key or a name, which other code may depend on.
    const bool is_name =
        span.kind == SpanKind::kString && !contains(trim(text_of(prose.text(), span.range)), ' ');
    for (const ByteRange word : unknown) {
      suspects.push_back({word, is_name ? SpanKind::kIdentifier : span.kind, lexicon});
    }
  }
  const auto first_term = suspects.insert(suspects.end(), terms.begin(), terms.end());
  std::ranges::inplace_merge(suspects, first_term, {},
                             [](const Suspect& suspect) { return suspect.range.begin; });
  if (!exemptions.empty()) {
    std::erase_if(suspects, [&](const Suspect& suspect) {
      return exemptions.covers(prose.source_range(suspect.range),
                               text_of(prose.text(), suspect.range));
    });
  }
  return suspects;
}

FindingKind Checker::classify(std::string_view word, const Suspect& suspect, const WordUses& uses) {
  if (suspect.term != nullptr) return FindingKind::kTerm;
  const bool is_typo = tools_for(*suspect.lexicon).judge.is_typo(word, suspect.span_kind, uses);
  return is_typo ? FindingKind::kTypo : FindingKind::kUnknown;
}

void Checker::advise(Finding& finding, const Prose& prose, const Suspect& suspect,
                     const WordUses& uses, size_t limit) {
  if (suspect.term != nullptr) {
    return advise_on_term(finding, *suspect.term, suspect.is_sure_of_term,
                          suspect.lexicon->casing(), limit);
  }
  tools_for(*suspect.lexicon).judge.advise(finding, context_of(prose, suspect), uses, limit);
}

std::vector<Finding> Checker::check(const Prose& prose, const WordUses& uses,
                                    const CheckDepth& depth) {
  Exemptions exemptions(prose.source(), settings_->ignored_text);
  return check(prose, exemptions, uses, depth);
}

std::vector<Finding> Checker::check(const Prose& prose, Exemptions& exemptions,
                                    const WordUses& uses, const CheckDepth& depth) {
  const std::vector<Suspect> suspects = find_suspects(prose, exemptions);
  std::vector<Finding> findings;
  if (!depth.only_typos) {
    const size_t certain = std::ranges::count(suspects, SpanKind::kProse, &Suspect::span_kind);
    require_at_most(kMaxFindings, certain, "findings");
    findings.reserve(certain);
  }
  for (const Suspect& suspect : suspects) {
    const std::string_view word = text_of(prose.text(), suspect.range);
    const bool must_be_typo = depth.only_typos || suspect.span_kind != SpanKind::kProse;
    const FindingKind kind = must_be_typo || depth.needs_kinds || suspect.term != nullptr
                                 ? classify(word, suspect, uses)
                                 : FindingKind::kUnknown;
    if (must_be_typo && kind == FindingKind::kUnknown) continue;
    require_at_most(kMaxFindings, findings.size() + 1, "findings");
    findings.push_back(
        {prose.source_range(suspect.range), std::string(word), kind, suspect.span_kind});
    if (depth.suggestions > 0) advise(findings.back(), prose, suspect, uses, depth.suggestions);
  }
  return findings;
}

}  // namespace emend
