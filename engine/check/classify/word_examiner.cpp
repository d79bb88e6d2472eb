#include "check/classify/word_examiner.h"

#include <algorithm>

#include "check/classify/slip_shape.h"
#include "check/tokens/byte_runs.h"
#include "distance/distance.h"
#include "suggest/model/sections.h"
#include "support/strings.h"
#include "unicode/code_points.h"
#include "unicode/normalize.h"

namespace emend {
namespace {

// Short names are abbreviations far more often than slips.
constexpr size_t kShortestTypoInIdentifier = 5;
constexpr size_t kShortestUnlistedTypo = 3;
// Two edits make almost any short word of almost any other.
constexpr size_t kShortestWordWithTwoSlips = 6;
constexpr uint8_t kUsesOfSettledJargon = 4;
constexpr size_t kCorrectionsConsidered = 4;
constexpr float kDearestCommonName = 11;  // "Paris" is common, and "Capistrano" is not.
constexpr size_t kMostEditsCounted = 3;

Lexicon without_personal_words(const Lexicon& lexicon) {
  Lexicon dictionaries;
  for (size_t index = 0; index < lexicon.dictionaries().size(); ++index) {
    if (!lexicon.is_personal(index)) dictionaries.add_dictionary(lexicon.dictionaries()[index]);
  }
  return dictionaries;
}

// The most that a correction may cost: a long word is seldom near another by chance.
float dearest_correction(size_t letters, bool is_in_identifier) {
  return is_in_identifier ? 22 : 14 + 2 * static_cast<float>(std::min<size_t>(letters, 10));
}

bool has_sign(std::string_view text) { return text.find_first_of(" '-") != std::string::npos; }

bool has_ascii_letter(std::string_view text) { return std::ranges::any_of(text, is_ascii_letter); }

}  // namespace

WordExaminer::WordExaminer(const Lexicon& lexicon, Suggester& suggester)
    : lexicon_(lexicon),
      dictionaries_(without_personal_words(lexicon)),
      suggester_(dictionaries_.dictionaries().size() == lexicon.dictionaries().size()
                     ? suggester
                     : own_suggester_.emplace(dictionaries_)),
      formation_(lexicon) {
  if (dictionaries_.dictionaries().empty()) return;
  const DictionaryFile& file = dictionaries_.dictionaries().front()->file();
  if (auto reader = ranking::open_model(file, ranking::Attestations::kSection))
    attestations_.emplace(*reader, file.name());
}

uint32_t WordExaminer::flags_of(std::string_view entry) const {
  uint32_t flags = 0;
  for (const SharedDictionary& dictionary : dictionaries_.dictionaries())
    flags |= dictionary->words().lookup(entry);
  return flags;
}

ranking::Attestation WordExaminer::attestation_of(std::string_view lower) const {
  return attestations_ ? attestations_->of(lower) : ranking::Attestation();
}

bool WordExaminer::knows(std::string_view word) {
  enum Outcome : unsigned { kKnown = 1, kUnknown };
  const uint64_t hash = hash_any_bytes(word, 0, 0);
  if (const unsigned outcome = known_words_.find(hash)) return outcome == kKnown;
  const bool is_known = dictionaries_.accepts(word) || dictionaries_.accepts(casing().upper(word));
  known_words_.store(hash, is_known ? kKnown : kUnknown);
  return is_known;
}

bool WordExaminer::starts_a_word(std::string_view lower) const {
  return std::ranges::any_of(dictionaries_.dictionaries(), [&](const SharedDictionary& dictionary) {
    const Dfa& words = dictionary->words();
    return words.arcs(words.follow(words.root(), lower)).size() > 0;
  });
}

// A rare word, or a word with an ending after an apostrophe.
bool WordExaminer::is_meant(std::string_view word, const std::string& lower) const {
  if (((flags_of(word) | flags_of(lower)) & kRare) != 0 || is_drawn_out(word)) return true;
  if (const size_t mark = lower.rfind('\''); attestations_ && mark != lower.npos) {
    constexpr std::string_view kEndings[] = {"d", "ed", "ing"};
    const std::string_view host = std::string_view(lower).substr(0, mark);
    if (std::ranges::count(kEndings, lower.substr(mark + 1)) > 0 &&
        (flags_of(host) != 0 || attestation_of(host).technical_uses > 0)) {
      return true;
    }
  }
  return false;
}

bool WordExaminer::is_form_of_personal_word(const std::string& lower) const {
  if (!own_suggester_) return false;
  const auto is_personal = [&](const std::string& stem) {
    return lexicon_.judge_personal(casing().upper(stem)) == Verdict::kCorrect &&
           !is_correct(flags_of(stem));
  };
  return std::ranges::any_of(formation_.without_suffix(lower), is_personal) ||
         std::ranges::any_of(formation_.without_prefix(lower), is_personal);
}

// Programmers leave the apostrophe out of "don't" so often that "dont" would pass for jargon.
std::vector<std::string> WordExaminer::known_corrections_of(std::string_view word) {
  std::vector<std::string> known = suggester_.known_corrections(word);
  if (known.empty() && attestations_ && word.size() > 3 && word.ends_with("nt")) {
    std::string contraction = std::string(word).insert(word.size() - 1, "'");
    if (dictionaries_.accepts(contraction)) known.push_back(std::move(contraction));
  }
  return known;
}

// The search for corrections costs more than all the rest, and code is full of jargon.
bool WordExaminer::is_worth_searching(const std::string& lower, bool is_in_identifier) const {
  const size_t letters = count_code_points(lower);
  if (letters < kShortestUnlistedTypo) return false;
  if (!attestations_) return true;
  if (attestation_of(lower).technical_uses >= kUsesOfSettledJargon) return false;
  if (!is_ascii(lower) || (!is_in_identifier && letters >= kShortestWordWithTwoSlips)) return true;
  return std::ranges::any_of(dictionaries_.dictionaries(), [&](const SharedDictionary& dictionary) {
    return has_word_within_one_edit(dictionary->words(), lower) ||
           (!is_in_identifier &&
            is_correct(dictionary->words().lookup(casing().capitalize(lower))));
  });
}

std::optional<SlipEvidence> WordExaminer::examine(std::string_view word, bool is_in_identifier) {
  const std::string plain = is_ascii(word) ? std::string(word) : to_plain_spelling(word);
  const size_t letters = count_code_points(plain);
  if (letters == 0 || letters > kMaxWordLength ||
      (is_in_identifier && letters < kShortestTypoInIdentifier)) {
    return std::nullopt;
  }
  const std::string lower = casing().lower(plain);
  if (is_meant(plain, lower)) return std::nullopt;
  std::vector<std::string> known = known_corrections_of(plain);
  if (known.empty() && is_form_of_personal_word(lower)) return std::nullopt;
  if (is_in_identifier) std::erase_if(known, has_sign);
  const bool has_wrong_shift = has_late_shift(plain, casing());
  if (known.empty() && !has_wrong_shift && !is_worth_searching(lower, is_in_identifier))
    return std::nullopt;

  SlipEvidence evidence{.known_corrections = std::move(known)};
  const std::optional<Suggestion> near = find_correction(plain, lower, is_in_identifier, evidence);
  if (!near) return std::nullopt;
  evidence.correction = near->text;
  if (evidence.differs_only_in_case) return evidence;
  evidence.features[typo::kIsInIdentifier] = is_in_identifier;
  describe_spelling(plain, lower, evidence);
  describe_coinage(lower, evidence);
  describe_slip(lower, *near, evidence);
  return evidence;
}

std::optional<Suggestion> WordExaminer::find_correction(std::string_view word,
                                                        const std::string& lower,
                                                        bool is_in_identifier,
                                                        SlipEvidence& evidence) {
  const std::vector<std::string>& known = evidence.known_corrections;
  const float ceiling = dearest_correction(count_code_points(word), is_in_identifier);
  std::optional<Suggestion> best;
  for (Suggestion& near : suggester_.close_words(word, ceiling, kCorrectionsConsidered)) {
    if (std::ranges::count(known, near.text) > 0) return std::move(near);
    const std::string meant = casing().lower(near.text);
    if (meant == lower && known.empty()) {
      // Other capitals are mostly a matter of style.
      const bool lacks_capital = near.text == casing().capitalize(word) &&
                                 (!attestations_ || near.prior_cost <= kDearestCommonName);
      if (is_in_identifier || !(lacks_capital || has_late_shift(word, casing())))
        return std::nullopt;
      evidence.differs_only_in_case = true;
      return std::move(near);
    }
    if (attestations_ && (only_adds_accents(lower, meant) || only_adds_accents(meant, lower)))
      return std::nullopt;
    // A word in another script is foreign, whatever keys it would take to type it.
    if (best || (is_in_identifier && has_sign(meant)) ||
        has_ascii_letter(meant) != has_ascii_letter(lower)) {
      continue;
    }
    best = std::move(near);
  }
  // A well-known correction may be several words, or one that the dictionary lacks.
  if (!best && !known.empty()) return Suggestion{known.front(), 0, ceiling / 2, ceiling / 2};
  return best;
}

void WordExaminer::describe_spelling(std::string_view word, const std::string& lower,
                                     SlipEvidence& evidence) {
  using namespace typo;
  Features& features = evidence.features;
  const CaseShape shape = casing().shape(word);
  const ranking::Attestation seen = attestation_of(lower);
  features[kHasAttestations] = attestations_.has_value();
  features[kCapitalisesNouns] = capitalises_nouns();
  features[kLetters] = static_cast<float>(count_code_points(word));
  features[kIsCapitalised] = shape == CaseShape::kTitle;
  features[kIsAllCapitals] = shape == CaseShape::kUpper;
  features[kIsMixedCase] = shape == CaseShape::kMixed;
  features[kIsBeyondAscii] = !is_ascii(word);
  features[kKnownCorrections] = !evidence.known_corrections.empty();
  features[kTechnicalUses] = seen.technical_uses;
  evidence.is_disputed = seen.is_disputed;
  features[kIsName] = seen.is_name;
  features[kIsObscureWord] = seen.is_obscure_word;
  const std::optional<float> cost = suggester_.letter_cost(lower);
  features[kLetterCost] = cost ? *cost / features[kLetters] : -1;
  features[kExtraLetterCost] = cost ? *cost - *suggester_.letter_cost(evidence.correction) : -1;
  features[kStartsALongerWord] = starts_a_word(lower);
}

void WordExaminer::describe_coinage(const std::string& lower, SlipEvidence& evidence) const {
  using namespace typo;
  Features& features = evidence.features;
  const auto is_word = [&](std::string_view part) { return is_correct(flags_of(part)); };
  const auto is_jargon = [&](std::string_view part) {
    return flags_of(part) != 0 || attestation_of(part).technical_uses >= kUsesOfSettledJargon;
  };
  for (std::string& stem : formation_.without_suffix(lower)) {
    if (is_word(stem)) {
      features[kHasSuffix] = 1;
      continue;
    }
    features[kStemUses] = std::max<float>(features[kStemUses], attestation_of(stem).technical_uses);
    evidence.unknown_stems.push_back(std::move(stem));
  }
  for (const std::string& rest : formation_.without_prefix(lower)) {
    if (is_word(rest) || std::ranges::any_of(formation_.without_suffix(rest), is_word))
      features[kHasPrefix] = 1;
  }
  const size_t letters = count_code_points(lower);
  size_t cut = 0;
  for (size_t count = 1; count < letters; ++count) {
    next_code_point(lower, cut);
    const std::string_view first = std::string_view(lower).substr(0, cut);
    const std::string_view second = std::string_view(lower).substr(cut);
    if (count == 1) features[kAddsFirstLetter] = is_word(second);
    if (count + 1 == letters) features[kAddsLastLetter] = is_word(first);
    const auto shorter = static_cast<float>(std::min(count, letters - count));
    if (shorter < 2 || !is_jargon(first) || !is_jargon(second)) continue;
    features[kJargonPart] = std::max(features[kJargonPart], shorter);
    if (is_word(first) && is_word(second))
      features[kCompoundPart] = std::max(features[kCompoundPart], shorter);
  }
}

void WordExaminer::describe_slip(const std::string& lower, const Suggestion& near,
                                 SlipEvidence& evidence) {
  using namespace typo;
  Features& features = evidence.features;
  const std::string lower_meant = casing().lower(near.text);
  const std::u32string typed = to_utf32(lower);
  const std::u32string meant = to_utf32(lower_meant);
  features[kChannelCost] = near.channel_cost;
  features[kPriorCost] = near.prior_cost;
  features[kConfidence] = near.confidence;
  features[kEdits] = static_cast<float>(
      edit_distance(typed, meant, Metric::kOsa, kMostEditsCounted).value_or(kMostEditsCounted + 1));
  features[kSameStart] =
      static_cast<float>(std::ranges::mismatch(typed, meant).in1 - typed.begin());
  features[kSameEnd] = static_cast<float>(
      std::mismatch(typed.rbegin(), typed.rend(), meant.rbegin(), meant.rend()).first -
      typed.rbegin());
  features[kLettersMissing] = static_cast<float>(meant.size()) - static_cast<float>(typed.size());
  features[kHasSameLetters] = has_same_letters(lower, lower_meant, casing());
  features[kCorrectionIsName] = !capitalises_nouns() && !dictionaries_.accepts(lower_meant);
  features[kCorrectionHasSign] = has_sign(lower_meant);
}

}  // namespace emend
