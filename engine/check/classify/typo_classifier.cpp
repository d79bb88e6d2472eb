#include "check/classify/typo_classifier.h"

#include <algorithm>
#include <cmath>

#include "check/classify/slip_shape.h"
#include "distance/distance.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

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

constexpr uint32_t kMostUsesOfASlip = 8;
constexpr size_t kLongestAcronym = 5;
constexpr size_t kShortestKnownTypoInIdentifier = 5;
constexpr size_t kReadingsConsidered = 4;
constexpr size_t kMaxWordsRemembered = 1 << 15;

float score_of_uses(uint32_t count) {
  return kPerLogUseOfWord * std::log(static_cast<float>(count));
}

// Both are in small letters.
float score_of_difference(const std::u32string& typed, const std::u32string& meant) {
  const bool is_extended = typed.substr(1) == meant || typed.starts_with(meant);
  return (edit_distance(typed, meant, Metric::kOsa, 1) ? kSingleEdit : 0) +
         (is_extended ? kLettersAddedAtEdge : 0);
}

}  // namespace

float bonus_for_use(std::string_view correction, const WordUses& uses) {
  const auto count = static_cast<float>(uses.count(correction));
  return kPerLogUseOfCorrection * std::min(std::log1p(count), kMostLogUse);
}

TypoClassifier::Evidence& TypoClassifier::evidence_for(std::string_view word, SpanKind kind) {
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

bool TypoClassifier::is_rare_word(std::string_view word) const {
  const std::string lower = lexicon_.casing().lower(word);
  return std::ranges::any_of(lexicon_.dictionaries(), [&](const SharedDictionary& dictionary) {
    return ((dictionary->words().lookup(word) | dictionary->words().lookup(lower)) & kRare) != 0;
  });
}

// The part of the score that is the same for every reading.
float TypoClassifier::score_of_spelling(std::string_view word, SpanKind kind) {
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

std::vector<TypoClassifier::Reading> TypoClassifier::find_readings(std::string_view word,
                                                                   SpanKind kind, uint32_t count) {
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

std::optional<TypoClassifier::Reading> TypoClassifier::best_reading(std::string_view word,
                                                                    SpanKind kind,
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

bool TypoClassifier::is_typo(std::string_view word, SpanKind kind, const WordUses& uses) {
  if (!evidence_for(word, kind).known_corrections.empty()) return true;
  const std::optional<Reading> best = best_reading(word, kind, uses);
  return best && best->score > 0;
}

const WordFormation& TypoClassifier::formation() {
  return formation_ ? *formation_ : formation_.emplace(lexicon_);
}

}  // namespace emend
