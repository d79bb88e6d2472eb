#include "check/fix/policy.h"

#include <algorithm>

#include "check/classify/slip_shape.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"
#include "unicode/words.h"

namespace emend {
namespace {

// What it takes to be fixed unasked.
struct Certainty {
  float confidence;
  float score;
};
constexpr Certainty kToChangeLetters{0.98F, 5};
constexpr Certainty kToKeepLetters{0.9F, 3};
constexpr float kConfidenceInKnownCorrection = 0.7F;
constexpr size_t kShortestKnownTypoUnlikeAName = 7;

bool starts_sentence(std::string_view before) {
  for (size_t position = before.size(); position > 0;) {
    const char32_t c = previous_code_point(before, position);
    if (is_word_character(c) || c == ',') return false;
    if (c == '.' || c == '!' || c == '?' || c == ':') break;
    for (const std::string_view empty_line : {"\n\n", "\n\r\n", "\r\r"}) {
      if (before.substr(position).starts_with(empty_line)) return true;
    }
  }
  return true;
}

// Next to a byte that could not be decoded, a word may be only a piece of one.
bool touches_invalid_byte(const Context& context) {
  size_t end = context.before.size();
  size_t start = 0;
  return (end > 0 && previous_code_point(context.before, end) == kReplacementCharacter) ||
         (!context.after.empty() && next_code_point(context.after, start) == kReplacementCharacter);
}

// Whether only spaces part the word from another.
bool stands_in_phrase(const Context& context) {
  size_t end = context.before.find_last_not_of(' ') + 1;
  size_t start = std::min(context.after.find_first_not_of(' '), context.after.size());
  return (end > 0 && end < context.before.size() &&
          is_word_character(previous_code_point(context.before, end))) ||
         (start > 0 && start < context.after.size() &&
          is_word_character(next_code_point(context.after, start)));
}

}  // namespace

FixSafety FixPolicy::safety_of(const Finding& finding, const Context& context,
                               const WordUses& uses) {
  return is_clear(finding, context, uses) ? FixSafety::kSafe : FixSafety::kNone;
}

// Two views must agree: the ranking in context, and either the list of known misspellings or the
// score against jargon.
bool FixPolicy::is_clear(const Finding& finding, const Context& context, const WordUses& uses) {
  const std::string& word = finding.word;
  if (finding.span_kind == SpanKind::kIdentifier || finding.suggestions.empty() ||
      touches_invalid_byte(context) || classifier_.formation().is_form_of_jargon(word, uses)) {
    return false;
  }
  // A data file's keys and values share one run, so only the neighbours show a lone name there.
  if (finding.span_kind == SpanKind::kString && !stands_in_phrase(context)) return false;
  const Casing& casing = lexicon_.casing();
  const Suggestion& first = finding.suggestions.front();
  const auto is_first = [&](const std::string& text) {
    return to_plain_spelling(text) == to_plain_spelling(first.text);
  };
  const bool may_be_name =
      casing.shape(word) != CaseShape::kLower && !starts_sentence(context.before);
  const std::vector<std::string>& known = classifier_.known_corrections(word, finding.span_kind);
  const bool keeps_letters = has_same_letters(word, first.text, casing);
  if (!known.empty()) {
    if (std::ranges::none_of(known, is_first)) return false;
    if (may_be_name && word.size() < kShortestKnownTypoUnlikeAName) return false;
    if (first.confidence >= kToChangeLetters.confidence) return true;
    return known.size() == 1 && first.confidence >= kConfidenceInKnownCorrection &&
           (keeps_letters || context_agrees(finding, uses));
  }
  if (may_be_name && !(keeps_letters && classifier_.formation().capitalises_nouns())) return false;
  const Coinage coinage = classifier_.formation().analyse(casing.lower(word));
  if (coinage.has_prefix || (coinage.has_suffix && !keeps_letters)) return false;
  const Certainty needed = keeps_letters ? kToKeepLetters : kToChangeLetters;
  const auto best = classifier_.best_reading(word, finding.span_kind, uses);
  return best && is_first(best->word) && best->score >= needed.score &&
         first.confidence >= needed.confidence;
}

// If the neighbours make a correction less likely than it is alone, another form may be meant.
bool FixPolicy::context_agrees(const Finding& finding, const WordUses& uses) {
  const Suggestion& first = finding.suggestions.front();
  const std::vector<Suggestion> alone = reranker_.suggest(finding, {}, uses, 1);
  const auto same = std::ranges::find(alone, first.text, &Suggestion::text);
  constexpr float kTolerance = 0.02F;
  return same == alone.end() || first.confidence + kTolerance >= same->confidence;
}

}  // namespace emend
