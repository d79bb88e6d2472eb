#include "check/classify/typo_judge.h"

#include <algorithm>
#include <cmath>

#include "check/classify/slip_shape.h"
#include "distance/distance.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"
#include "unicode/words.h"

namespace emend {
namespace {

// A score above 0 makes a typo. The weights were tuned on Python's and Linux's documentation and
// source, and on news text.
constexpr float kBaseScore = 3;
constexpr float kPerLetter = 0.7F;  // A long word is seldom near another by chance.
constexpr size_t kLettersThatCount = 10;
constexpr float kPerLetterCost = 0.2F;
constexpr float kPerChannelCost = -0.7F;
constexpr float kPerPriorCost = -0.5F;
constexpr float kSingleEdit = 2;
constexpr float kPerLogUseOfCorrection = 0.3F;
constexpr float kMostLogUse = 5;
constexpr float kPerLogUseOfWord = -3;
constexpr float kFormOfJargon = -5;
constexpr float kVeryShort = -2;
constexpr float kCoinedWithPrefix = -5;
constexpr float kCoinedWithSuffix = -2.5F;
constexpr float kCoinedCompound = -2;
constexpr float kLettersAddedAtEdge = -2;  // "ulimit", "padx": how programmers make names.
constexpr float kCapitalised = -4;
constexpr float kNounOrName = -2.5F;
constexpr float kNameForName = -4;  // Names have many spellings.
constexpr float kForeignName = -6;  // It has an accent, and its correction has none.
constexpr float kShortAcronym = -6;
constexpr float kInString = -1;
constexpr float kInIdentifier = -3.5F;
constexpr float kWrongCapital = 1;

// What it takes to be fixed unasked.
struct Certainty {
  float confidence;
  float score;
};
constexpr Certainty kToChangeLetters{0.98F, 5};
constexpr Certainty kToKeepLetters{0.9F, 3};
constexpr float kConfidenceInKnownCorrection = 0.7F;
constexpr float kConfidenceOverKnownCorrection = 0.85F;

constexpr uint32_t kMostUsesOfASlip = 8;
constexpr size_t kLongestAcronym = 5;
constexpr size_t kShortestKnownTypoInIdentifier = 5;
constexpr size_t kShortestKnownTypoUnlikeAName = 7;
constexpr size_t kReadingsConsidered = 4;
constexpr size_t kSuggestionsConsidered = 5;
constexpr size_t kMaxWordsRemembered = 1 << 15;

float bonus_for_use(std::string_view correction, const WordUses& uses) {
  const auto count = static_cast<float>(uses.count(correction));
  return kPerLogUseOfCorrection * std::min(std::log1p(count), kMostLogUse);
}

float score_of_uses(uint32_t count) {
  return kPerLogUseOfWord * std::log(static_cast<float>(count));
}

// Both are in small letters.
float score_of_difference(const std::u32string& typed, const std::u32string& meant) {
  const bool is_extended = typed.substr(1) == meant || typed.starts_with(meant);
  return (edit_distance(typed, meant, Metric::kOsa, 1) ? kSingleEdit : 0) +
         (is_extended ? kLettersAddedAtEdge : 0);
}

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

void favour_words_in_use(std::vector<Suggestion>& suggestions, const WordUses& uses) {
  float before = 0;
  float after = 0;
  for (Suggestion& suggestion : suggestions) {
    before += suggestion.confidence;
    suggestion.confidence *= std::exp(bonus_for_use(suggestion.text, uses));
    after += suggestion.confidence;
  }
  // What the listed words leave over is the chance that none of them is meant.
  for (Suggestion& suggestion : suggestions) suggestion.confidence /= after + 1 - before;
  std::ranges::stable_sort(suggestions, std::greater(), &Suggestion::confidence);
}

}  // namespace

TypoJudge::Evidence& TypoJudge::evidence_for(std::string_view word, SpanKind kind) {
  key_.assign(1, static_cast<char>(kind)).append(word);
  if (const auto known = memory_.find(key_); known != memory_.end()) return known->second;
  if (memory_.size() == kMaxWordsRemembered) memory_.clear();
  Evidence evidence;
  // Short names are abbreviations far more often than slips.
  if (kind != SpanKind::kIdentifier || word.size() >= kShortestKnownTypoInIdentifier) {
    evidence.known_corrections = suggester_.known_corrections(word);
  }
  if (kind == SpanKind::kIdentifier) {
    std::erase_if(evidence.known_corrections, [](const std::string& text) {
      return text.find_first_of(" '-") != std::string::npos;
    });
  }
  return memory_.emplace(key_, std::move(evidence)).first->second;
}

bool TypoJudge::is_rare_word(std::string_view word) const {
  const std::string lower = lexicon_.casing().lower(word);
  return std::ranges::any_of(lexicon_.dictionaries(), [&](const SharedDictionary& dictionary) {
    return ((dictionary->words().lookup(word) | dictionary->words().lookup(lower)) & kRare) != 0;
  });
}

// The part of the score that is the same for every reading.
float TypoJudge::score_of_spelling(std::string_view word, SpanKind kind) {
  const Coinage coinage = formation().analyse(lexicon_.casing().lower(word));
  const CaseShape shape = lexicon_.casing().shape(word);
  const size_t letters = count_code_points(word);
  constexpr float kUsualCostOfALetter = 3;
  float score =
      kBaseScore + kPerLetter * std::min(letters, kLettersThatCount) +
      kPerLetterCost * suggester_.letter_cost(word).value_or(kUsualCostOfALetter * letters);
  if (letters <= 3) score += kVeryShort;
  if (coinage.has_prefix) score += kCoinedWithPrefix;
  if (coinage.has_suffix) score += kCoinedWithSuffix;
  if (coinage.is_compound) score += kCoinedCompound;
  if (kind == SpanKind::kString) score += kInString;
  if (kind == SpanKind::kIdentifier) score += kInIdentifier;
  const bool is_usual_capital = shape == CaseShape::kTitle &&
                                (kind == SpanKind::kIdentifier || formation().capitalises_nouns());
  if (shape != CaseShape::kLower && !is_usual_capital) score += kCapitalised;
  if (shape == CaseShape::kUpper && letters <= kLongestAcronym) score += kShortAcronym;
  return score;
}

std::vector<TypoJudge::Reading> TypoJudge::find_readings(std::string_view word, SpanKind kind,
                                                         uint32_t count) {
  const std::string plain = to_plain_spelling(word);
  if (plain.empty() || count_code_points(plain) > kMaxWordLength || is_rare_word(plain) ||
      is_drawn_out(plain))
    return {};
  const Casing& casing = lexicon_.casing();
  const std::string lower = casing.lower(plain);
  const float base = score_of_spelling(plain, kind);
  // No word that costs more can reach 0. The slack is for the prior, which weighs less.
  constexpr float kSlack = 4;
  const float best_case =
      base + kSingleEdit + kPerLogUseOfCorrection * kMostLogUse + score_of_uses(count);
  const float ceiling = best_case / -kPerChannelCost + kSlack;

  std::vector<Reading> readings;
  for (Suggestion& near : suggester_.close_words(plain, ceiling, kReadingsConsidered)) {
    const std::string meant = casing.lower(near.text);
    if (only_adds_accents(lower, meant)) return {};
    if (meant == lower) {
      // Only the capitals differ, which is mostly a matter of style.
      const bool is_slip = near.text == casing.capitalize(plain) || has_late_shift(plain, casing);
      if (kind != SpanKind::kProse || !is_slip) return {};
      return {{std::move(near.text), kWrongCapital}};
    }
    if (kind == SpanKind::kIdentifier && meant.find_first_of(" '-") != std::string::npos) continue;
    float score = base + kPerChannelCost * near.channel_cost + kPerPriorCost * near.prior_cost +
                  score_of_difference(to_utf32(lower), to_utf32(meant));
    if (plain != lower && formation().capitalises_nouns()) {
      if (!has_same_letters(lower, meant, casing)) score += kNounOrName;
    } else if (plain != lower && !lexicon_.accepts(meant)) {
      score += kNameForName;
    }
    if (plain != lower && is_ascii(meant) && to_nfd(lower) != lower) score += kForeignName;
    readings.push_back({std::move(near.text), score});
  }
  return readings;
}

std::optional<TypoJudge::Reading> TypoJudge::best_reading(std::string_view word, SpanKind kind,
                                                          const WordUses& uses) {
  const uint32_t count = std::max(1U, uses.count(word));
  if (count > kMostUsesOfASlip) return std::nullopt;
  Evidence& evidence = evidence_for(word, kind);
  if (!evidence.readings || evidence.uses_of_readings != count) {
    evidence.readings = find_readings(word, kind, count);
    evidence.uses_of_readings = count;
  }
  std::optional<Reading> best;
  if (evidence.readings->empty()) return best;
  const float familiarity =
      score_of_uses(count) + (formation().is_form_of_jargon(word, uses) ? kFormOfJargon : 0);
  for (const Reading& reading : *evidence.readings) {
    const float score = reading.score + bonus_for_use(reading.word, uses) + familiarity;
    if (!best || score > best->score) best = {reading.word, score};
  }
  return best;
}

bool TypoJudge::is_typo(std::string_view word, SpanKind kind, const WordUses& uses) {
  if (!evidence_for(word, kind).known_corrections.empty()) return true;
  const std::optional<Reading> best = best_reading(word, kind, uses);
  return best && best->score > 0;
}

void TypoJudge::advise(Finding& finding, const Context& context, const WordUses& uses,
                       size_t limit) {
  const size_t considered = std::max(limit, kSuggestionsConsidered);
  Evidence& evidence = evidence_for(finding.word, finding.span_kind);
  // Jargon recurs, and no context will make a suggestion for it right.
  if (finding.kind == FindingKind::kUnknown && uses.count(finding.word) > 2) {
    if (evidence.suggestion_limit != considered) {
      evidence.suggestions_without_context = suggester_.suggest(finding.word, {}, considered);
      evidence.suggestion_limit = considered;
    }
    finding.suggestions = evidence.suggestions_without_context;
  } else {
    finding.suggestions = suggester_.suggest(finding.word, context, considered);
  }
  favour_words_in_use(finding.suggestions, uses);
  if (finding.kind == FindingKind::kTypo) {
    finding.is_fixable = is_clear(finding, context, uses);
    put_known_corrections_first(finding, evidence);
  }
  if (finding.suggestions.size() > limit) finding.suggestions.resize(limit);
}

// A well-known correction may be a technical word that the lexicon lacks.
void TypoJudge::put_known_corrections_first(Finding& finding, const Evidence& evidence) const {
  std::vector<Suggestion>& suggestions = finding.suggestions;
  if (evidence.known_corrections.size() != 1) return;
  if (!suggestions.empty() && suggestions.front().confidence >= kConfidenceOverKnownCorrection)
    return;
  const std::string& known = evidence.known_corrections.front();
  auto found = std::ranges::find(suggestions, known, &Suggestion::text);
  if (found == suggestions.end()) found = suggestions.insert(found, {known});
  found->confidence = suggestions.front().confidence;
  std::rotate(suggestions.begin(), found, found + 1);
}

// Two views must agree: the ranking in context, and either the list of known misspellings or the
// score against jargon.
bool TypoJudge::is_clear(const Finding& finding, const Context& context, const WordUses& uses) {
  const std::string& word = finding.word;
  if (finding.span_kind == SpanKind::kIdentifier || finding.suggestions.empty() ||
      touches_invalid_byte(context) || formation().is_form_of_jargon(word, uses)) {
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
  const std::vector<std::string>& known = evidence_for(word, finding.span_kind).known_corrections;
  const bool keeps_letters = has_same_letters(word, first.text, casing);
  if (!known.empty()) {
    if (std::ranges::none_of(known, is_first)) return false;
    if (may_be_name && word.size() < kShortestKnownTypoUnlikeAName) return false;
    if (first.confidence >= kToChangeLetters.confidence) return true;
    return known.size() == 1 && first.confidence >= kConfidenceInKnownCorrection &&
           (keeps_letters || context_agrees(word, first, uses));
  }
  if (may_be_name && !(keeps_letters && formation().capitalises_nouns())) return false;
  const Coinage coinage = formation().analyse(casing.lower(word));
  if (coinage.has_prefix || (coinage.has_suffix && !keeps_letters)) return false;
  const Certainty needed = keeps_letters ? kToKeepLetters : kToChangeLetters;
  const std::optional<Reading> best = best_reading(word, finding.span_kind, uses);
  return best && is_first(best->word) && best->score >= needed.score &&
         first.confidence >= needed.confidence;
}

// If the neighbours make a correction less likely than it is alone, another form may be meant.
bool TypoJudge::context_agrees(std::string_view word, const Suggestion& first,
                               const WordUses& uses) {
  std::vector<Suggestion> alone = suggester_.suggest(word, {}, kSuggestionsConsidered);
  favour_words_in_use(alone, uses);
  const auto same = std::ranges::find(alone, first.text, &Suggestion::text);
  constexpr float kTolerance = 0.02F;
  return same == alone.end() || first.confidence + kTolerance >= same->confidence;
}

const WordFormation& TypoJudge::formation() {
  return formation_ ? *formation_ : formation_.emplace(lexicon_);
}

}  // namespace emend
