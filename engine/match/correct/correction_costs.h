#pragma once

// What each explanation of a query costs, in nats. They were chosen on the first half of the news
// text that `bench/run correct` uses, and it scores the second half.

#include <cstddef>

namespace emend::matching {

// How much of the context model's opinion is heeded.
inline constexpr double kContextShare = 0.9;

// Whoever leaves out one space often leaves out the next.
inline constexpr double kFirstMissingSpace = 4.5;
inline constexpr double kFurtherMissingSpace = 0.5;
inline constexpr double kSplitOfKnownWord = 4;
inline constexpr double kNeedlessSpace = 7;

inline constexpr double kNameInLowerCase = 1.5;
inline constexpr double kAcronymInLowerCase = 4;
// A capital shows where a word starts, so one inside a word needs explaining.
inline constexpr double kInnerCapital = 8;
inline constexpr double kCamelCaseName = 3;
// Dictionaries list every letter and many abbreviations, which fit anywhere.
inline constexpr double kRareShortWord = 3;
inline constexpr double kNumber = 9;

// A word that no dictionary has costs one of these, and a share of the cost of its letters.
inline constexpr double kUnknownWord = 9;
inline constexpr double kUnknownName = 5;
inline constexpr double kUnknownPiece = 4;
inline constexpr double kLetterShare = 0.9;
inline constexpr double kNameLetterShare = 0.75;
// Beyond this length, a word is more likely several.
inline constexpr size_t kUsualLongestWord = 12;
inline constexpr double kExtraLetter = 1;

// If it occurs in running text, it costs what it does there, adjusted by these. The dictionary's
// own costs come from other text, which is why some are below 0.
inline constexpr double kCountedWord = -1.25;
inline constexpr double kCountedName = -3;
inline constexpr double kCountedShortWord = 1.5;
inline constexpr double kCountedPiece = 2.5;
inline constexpr double kCountedMisspelling = 8;

// On top of the cost of the slip itself.
inline constexpr double kMisspelling = 3;
inline constexpr double kMisspeltName = 2;
inline constexpr double kMisspeltAcronym = 3;
inline constexpr double kMisspeltPiece = 1.5;

// With entries.
inline constexpr double kOutsideEntries = 3;
inline constexpr double kCommonestEntryWord = 5;
inline constexpr double kRarestEntryWord = 11;
inline constexpr double kTypoOfEntryWord = 5;
inline constexpr double kWrongKnownWord = 8;
// Off, if one entry has all the words.
inline constexpr double kFitsAnEntry = 17;

// Confidence is a reading's share of exp(-cost / temperature).
inline constexpr double kConfidenceTemperature = 1.5;

}  // namespace emend::matching
