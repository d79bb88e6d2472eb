#pragma once

// The constants of ranking. They were chosen on the public misspelling sets of the benchmarks.

#include <algorithm>
#include <cstddef>

#include "suggest/cost.h"

namespace emend::ranking {

// A candidate's score is its channel cost plus these shares of its prior and its context.
inline constexpr Weight kPriorWeight = Weight(0.77);
inline constexpr Weight kContextWeight = Weight(0.6);
// How far the channel cost moves towards the cost by ear, where that is lower and where higher.
inline constexpr Weight kSoundsRightWeight = Weight(0.38);
inline constexpr Weight kSoundsWrongWeight = Weight(0.08);
// What a letter costs by ear in a word that is spelt right.
inline constexpr Cost kSoundPerLetter = from_nats(0.875);

// See Resemblance.
struct ResemblanceCosts {
  Cost unshared_letter;  // Each that only one of the two words has.
  Cost same_letters;     // Off, if there is none.
  Cost start_letter;     // Off for each letter that both start with.
  Cost other_ending;
  Cost several_edits;
  Cost further_edit;  // Off for each after the first.
  Weight doubt;       // How far the cost of the edits moves towards kUsualSlip.
};
inline constexpr ResemblanceCosts kBesideLearnedEdits{.unshared_letter = from_nats(0.375),
                                                      .same_letters = from_nats(0.625),
                                                      .start_letter = from_nats(0.375),
                                                      .other_ending = from_nats(0.625),
                                                      .several_edits = from_nats(1.25),
                                                      .further_edit = from_nats(0.625),
                                                      .doubt = Weight(0.28)};
inline constexpr ResemblanceCosts kBesideProfile{.unshared_letter = from_nats(0.125),
                                                 .same_letters = from_nats(0.375),
                                                 .start_letter = from_nats(0.25),
                                                 .other_ending = from_nats(0.5),
                                                 .several_edits = from_nats(0.25),
                                                 .further_edit = from_nats(0.875)};
inline constexpr Cost kUsualSlip = from_nats(4.5);
inline constexpr Cost kUsualSharedStart = 3;
inline constexpr Cost kLongestStartCounted = 4;
inline constexpr Cost kMostEditsCounted = 6;

inline constexpr Cost kProfileSurcharge = from_nats(1.5);
inline constexpr Weight kUnmarkedWordWeight = Weight(0.6);
inline constexpr Cost kHeldKey = from_nats(1);
inline constexpr Cost kHintedEdit = from_nats(5.5);
inline constexpr Cost kOtherReading = from_nats(4);
inline constexpr Cost kHyphenatedWord = from_nats(3);
inline constexpr size_t kMaxReadings = 3;

// The prior of a word without a count: the least, then a share of the cost of its letters.
inline constexpr Cost kPersonalPrior = from_nats(10);
inline constexpr Cost kFrequentPrior = from_nats(9.5);
inline constexpr Cost kUncountedPrior = from_nats(11.5);
inline constexpr Weight kUncountedLetters = Weight(0.1);
inline constexpr Cost kUncountedCapital = from_nats(1);

inline constexpr Cost kCompoundJoin = from_nats(3);
inline constexpr Cost kShortPartLetter = from_nats(1);
// Beside counted words it is dearer than any of them, and dearer still if none starts like it.
inline constexpr Cost kBelowCounted = from_nats(0.5);
inline constexpr Weight kBelowCountedLetters = Weight(0.06);
inline constexpr Cost kUnsharedLetter = from_nats(0.4);

// How many prefixes a search keeps at each position. Among counted words it depends on the best
// score so far: the lower that is, the less likely a word that is hard to find is the one meant.
inline size_t width_to_beat(Cost best_score) {
  constexpr Cost kConvincingScore = from_nats(14);
  constexpr Cost kPrefixesPerNat = 3;
  return std::clamp((best_score - kConvincingScore) * kPrefixesPerNat / kCostsPerNat, 5, 26);
}
// The other endings of a word are cheap to find, and often wanted.
inline constexpr size_t kLeastEndingWidth = 16;
inline constexpr size_t kAutomatonWidth = 48;
inline constexpr size_t kCompoundWidth = 32;
inline constexpr Cost kBeamSpread = from_nats(11);
inline constexpr Cost kMissingLetter = from_nats(3.5);
// Words that trail the best by more are not worth showing.
inline constexpr Cost kMargin = from_nats(9);
inline constexpr Cost kHighestScore = from_nats(48);
// How much sound, case and context usually move a candidate.
inline constexpr Cost kRerankingSlack = from_nats(3);
inline constexpr size_t kExtraCandidates = 9;

// Whoever asks for more than the usual count wants remote words too.
inline constexpr size_t kUsualCount = 5;
inline size_t widening_for(size_t count) {
  return std::min<size_t>((count + kUsualCount - 1) / kUsualCount, 64);
}
inline Cost margin_for(size_t count) {
  return kMargin + from_nats(2) * static_cast<Cost>(widening_for(count) - 1);
}

// Confidence is a candidate's share of exp(-score / temperature), beside one for "none of these".
inline constexpr double kTemperature = 1.25;
inline constexpr Cost kNoneOfThese = from_nats(14);
inline constexpr Cost kNoneOfThesePerLetter = from_nats(1);
inline Cost none_of_these(size_t length) {
  return kNoneOfThese + kNoneOfThesePerLetter * static_cast<Cost>(length);
}

inline constexpr size_t kCompletionWidth = 24;
inline constexpr Weight kCompletionPriorWeight = Weight(1);
// Most prefixes have no typo, whereas a word that needs suggestions has one.
inline constexpr Cost kPrefixTypo = from_nats(0.5);
inline constexpr Cost kPerCompletedLetter = from_nats(0.75);

}  // namespace emend::ranking
