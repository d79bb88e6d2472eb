#include "check/classify/typo_classifier.h"

#include <algorithm>

#include "check/classify/model.h"
#include "check/lines.h"
#include "check/tokens/byte_runs.h"

namespace emend {
namespace {

constexpr size_t kMaxWordsRemembered = 1 << 19;
constexpr size_t kMaxEvidenceRemembered = 1 << 15;
// Pasting cannot make jargon of a word that is so surely a slip where it stands.
constexpr float kChanceOfPlainSlip = 0.6F;
// No model is fitted to slips of the shift key.
constexpr float kChanceOfWrongCapital = 0.6F;
// Floors under the model.
constexpr float kChanceOfListedSlip = 0.75F;
constexpr float kChanceOfTextbookSlip = 0.8F;

// One very likely edit from one word, and with no sign of being meant.
bool is_textbook_slip(const typo::Features& features) {
  using namespace typo;
  constexpr Feature kSignsOfIntent[] = {kIsInIdentifier, kIsCapitalised, kIsAllCapitals,
                                        kIsMixedCase,    kHasPrefix,     kHasSuffix,
                                        kIsName,         kIsObscureWord};
  return features[kHasAttestations] > 0 && features[kEdits] == 1 && features[kLetters] >= 5 &&
         features[kChannelCost] <= 3.5F && features[kConfidence] >= 0.97F &&
         features[kTechnicalUses] <= 1 &&
         std::ranges::none_of(kSignsOfIntent, [&](Feature sign) { return features[sign] > 0; });
}

// A swap counts even if it is also a name, as "teh" is.
bool is_listed_slip(const typo::Features& features) {
  using namespace typo;
  if (features[kKnownCorrections] == 0 || features[kIsInIdentifier] > 0 ||
      features[kIsAllCapitals] > 0)
    return false;
  return features[kHasSameLetters] > 0 ? features[kLetters] >= 3
                                       : features[kLetters] >= 5 && features[kIsName] == 0;
}

// No abbreviation is made by shuffling the letters of a word into a well-known misspelling.
bool is_listed_swap_in_name(const typo::Features& features) {
  using namespace typo;
  return features[kIsInIdentifier] > 0 && features[kKnownCorrections] > 0 &&
         features[kHasSameLetters] > 0 && features[kLettersMissing] == 0 && features[kIsName] == 0;
}

// The model doubts a word that recurs or has few neighbours. In plain text, these need no doubt.
float least_chance(const typo::Features& features, const Surroundings& around) {
  if (is_listed_swap_in_name(features)) return TypoClassifier::kLeastChance;
  if (around.before != Edge::kSpace || around.unknown_words > 1 || features[typo::kJoinedUses] > 0)
    return 0;
  if (is_listed_slip(features) && around.after <= Edge::kPunctuation && around.symbols <= 1 &&
      (features[typo::kIsCapitalised] == 0 ||
       (around.starts_sentence && around.next <= Neighbour::kNone))) {
    return kChanceOfListedSlip;
  }
  const bool is_in_sentence = around.previous <= Neighbour::kLongWord && around.known_words >= 4;
  const bool is_among_no_code = around.unknown_words == 0 && around.symbols == 0 &&
                                around.after <= Edge::kPunctuation &&
                                features[typo::kIsInString] == 0;
  return is_textbook_slip(features) && (is_in_sentence || is_among_no_code) ? kChanceOfTextbookSlip
                                                                            : 0;
}

bool may_be_typo_somewhere(const SlipEvidence& evidence) {
  return evidence.differs_only_in_case || is_textbook_slip(evidence.features) ||
         is_listed_slip(evidence.features) || typo::passes_gate(evidence.features);
}

}  // namespace

const SlipEvidence* TypoClassifier::evidence_for(std::string_view word, SpanKind kind) {
  const bool is_in_identifier = kind == SpanKind::kIdentifier;
  const uint64_t key = hash_any_bytes(word, is_in_identifier ? mix_bits('i') : 0, 0) >> 1;
  if (const uint32_t* number = numbers_.find(key))
    return *number == 0 ? nullptr : &evidence_[*number - 1];
  if (numbers_.size() == kMaxWordsRemembered || evidence_.size() == kMaxEvidenceRemembered) {
    numbers_ = {};
    evidence_.clear();
  }
  std::optional<SlipEvidence> evidence = examiner_.examine(word, is_in_identifier);
  if (!evidence || !may_be_typo_somewhere(*evidence)) {
    numbers_[key] = 0;
    return nullptr;
  }
  numbers_[key] = static_cast<uint32_t>(evidence_.size() + 1);
  return &evidence_.emplace_back(std::move(*evidence));
}

Surroundings TypoClassifier::look_around(const Prose& prose, const Span& span, ByteRange word,
                                         SpanKind kind) {
  const SlipEvidence* evidence = evidence_for(text_of(prose.text(), word), kind);
  return evidence != nullptr ? emend::look_around(prose, span, word, *evidence, examiner_)
                             : Surroundings();
}

float TypoClassifier::chance_of_typo(const WordInPlace& place, const WordUses& uses) {
  const Surroundings& around = place.around;
  const SlipEvidence* evidence =
      around.may_be_typo ? evidence_for(place.word, place.kind) : nullptr;
  if (evidence == nullptr) return 0;
  if (evidence->differs_only_in_case) {
    const bool is_running_text = place.kind == SpanKind::kProse && !around.is_comment &&
                                 around.before == Edge::kSpace && around.unknown_words <= 1 &&
                                 around.after <= Edge::kPunctuation && around.known_words > 1;
    return is_running_text ? kChanceOfWrongCapital : 0;
  }
  typo::Features features = features_of(place, *evidence, uses);
  const float chance = std::max(typo::chance_of(features), least_chance(features, around));
  if (features[typo::kUses] <= 1 || features[typo::kJoinedUses] > 0) return chance;
  features[typo::kUses] = 1;
  const float chance_if_once = typo::chance_of(features);
  return chance_if_once >= kChanceOfPlainSlip ? std::max(chance, kLeastChance) : chance;
}

typo::Features features_of(const WordInPlace& place, const SlipEvidence& evidence,
                           const WordUses& uses) {
  using namespace typo;
  const Surroundings& around = place.around;
  Features features = evidence.features;
  features[kIsInString] = place.kind == SpanKind::kString;
  features[kIsInComment] = around.is_comment;
  features[kIsInData] = around.is_data;
  features[kAfterSpace + static_cast<size_t>(around.before)] = 1;
  features[kBeforeSpace + static_cast<size_t>(around.after)] = 1;
  features[kPreviousWord] = static_cast<float>(around.previous);
  features[kNextWord] = static_cast<float>(around.next);
  features[kKnownWordsNear] = around.known_words;
  features[kUnknownWordsNear] = around.unknown_words;
  features[kSymbolsNear] = around.symbols;
  features[kStartsSentence] = around.starts_sentence;
  const WordUses::Counts counts = uses.counts(place.word);
  features[kUses] = static_cast<float>(std::max(counts.all, 1U));
  features[kJoinedUses] = static_cast<float>(counts.joined);
  features[kUsesOfCorrection] = static_cast<float>(uses.count(evidence.correction));
  for (const std::string& stem : evidence.unknown_stems)
    features[kUsesOfStem] = std::max(features[kUsesOfStem], static_cast<float>(uses.count(stem)));
  return features;
}

}  // namespace emend
