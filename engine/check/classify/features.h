#pragma once

// What the typo model is told about an unknown word. bench/real_projects/fit.py reads the names
// from this file. A comment that starts with + or - makes the chance only rise or only fall with
// that feature. Lengths are in letters and costs in nats; what does not apply is -1.

#include <array>
#include <cstdint>

namespace emend::typo {

enum Feature : uint8_t {
  // The dictionary.
  kHasAttestations,
  kCapitalisesNouns,

  // The word alone.
  kIsInIdentifier,  // -
  kLetters,         // +
  kIsCapitalised,   // -
  kIsAllCapitals,   // -
  kIsMixedCase,     // -
  kIsBeyondAscii,
  kKnownCorrections,   // + How many a list of well-known misspellings gives.
  kTechnicalUses,      // -
  kIsName,             // -
  kIsObscureWord,      // -
  kStemUses,           // - Technical uses of what is left without a suffix.
  kLetterCost,         // For each letter.
  kHasPrefix,          // -
  kHasSuffix,          // -
  kCompoundPart,       // - The shorter of two words that make it up.
  kJargonPart,         // - The same, where technical words count too.
  kAddsFirstLetter,    // -
  kAddsLastLetter,     // -
  kStartsALongerWord,  // -

  // Its likeliest correction.
  kChannelCost,  // -
  kPriorCost,    // -
  kConfidence,   // +
  kEdits,        // -
  kSameStart,
  kSameEnd,
  kLettersMissing,
  kHasSameLetters,  // +
  kExtraLetterCost,
  kCorrectionIsName,
  kCorrectionHasSign,

  // The features above are all that the gate sees. Then comes the place.
  kIsInString,
  kIsInComment,
  kIsInData,
  kAfterSpace,  // One for each Edge, in its order.
  kAfterPunctuation,
  kAfterQuote,
  kAfterBracket,
  kAfterHyphen,
  kAfterName,
  kAfterMarkup,
  kAfterSymbol,
  kBeforeSpace,
  kBeforePunctuation,
  kBeforeQuote,
  kBeforeBracket,
  kBeforeHyphen,
  kBeforeName,
  kBeforeMarkup,
  kBeforeSymbol,
  kPreviousWord,  // A Neighbour.
  kNextWord,
  kKnownWordsNear,    // +
  kUnknownWordsNear,  // -
  kSymbolsNear,
  kStartsSentence,

  // The file.
  kUses,              // -
  kJoinedUses,        // -
  kUsesOfCorrection,  // +
  kUsesOfStem,        // - Of a stem that is unknown too.

  kFeatureCount,
};

using Features = std::array<float, kFeatureCount>;

}  // namespace emend::typo
