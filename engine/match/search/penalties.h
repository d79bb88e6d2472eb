#pragma once

// What makes one match worse than another. The scales are far enough apart that, as a rule, fewer
// typos come first, then whole words, then words in order and at the start, then heavier entries.
// Among equal penalties the shorter entry wins.

#include <cstdint>

namespace emend::matching {

using Penalty = uint32_t;

// For each doubling of weight that an entry lacks, up to kMostWeightBits.
inline constexpr Penalty kLighter = 1;
inline constexpr int kMostWeightBits = 24;
// Where there is a typo, the weight also says which word was probably meant.
inline constexpr Penalty kLighterWithTypo = 6;

inline constexpr Penalty kWordsBetween = 2;
// The word is only one part of a compound.
inline constexpr Penalty kPartOfName = 20;
inline constexpr Penalty kNotAtStart = 25;
inline constexpr Penalty kNotWholeEntry = 25;
inline constexpr Penalty kOutOfOrder = 26;
inline constexpr Penalty kMostForOrder = 3 * kOutOfOrder;
// Where there is a typo, which word was meant counts for more than where it stands.
inline constexpr Penalty kArrangementDivisorWithTypo = 4;

inline constexpr Penalty kUnfinishedLastWord = 200;
// A whole word is weak evidence when it took a typo to make it one.
inline constexpr Penalty kUnfinishedWithTypo = 8;
// A space that writing does not show: between a letter and a digit, or in Chinese.
inline constexpr Penalty kUnwrittenSpace = 150;
inline constexpr Penalty kUnfinishedOtherWord = 400;
inline constexpr Penalty kInitials = 600;
inline constexpr Penalty kAbbreviation = 800;
inline constexpr Penalty kSkippedInAbbreviation = 50;
inline constexpr Penalty kInsideWord = 1000;
// Added to kTypo, for "cfg" as "config".
inline constexpr Penalty kContraction = 200;

inline constexpr Penalty kTypo = 2000;
// Added to kTypo. Eight points make a slip half as likely: there is one way to leave a letter out,
// but many letters to put in.
inline constexpr Penalty kLikelySlip = 0;
inline constexpr Penalty kWrongSpace = 16;
inline constexpr Penalty kNearKeySlip = 24;
inline constexpr Penalty kOtherSlip = 40;
inline constexpr Penalty kSlipAtFirstLetter = 16;
inline constexpr Penalty kSlipInNumber = 32;

// A longer word says more about what is sought.
inline constexpr Penalty kMissingWord = 1500;
inline constexpr Penalty kMissingLetter = 1500;
inline constexpr uint32_t kMostMissingLetters = 12;

}  // namespace emend::matching
