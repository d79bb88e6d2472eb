#pragma once

// Whether the first suggestion for a typo may be applied without asking.

#include "check/classify/typo_classifier.h"
#include "check/finding.h"

namespace emend {

// All that is known of a typo when that is decided.
struct TypoCase {
  const Finding& finding;  // With its suggestions, ranked in context.
  const SlipEvidence& evidence;
  const Surroundings& around;
  float chance;  // That it is a typo.
  WordUses::Counts uses;
  const Prose& prose;
  const Casing& casing;
};

FixSafety safety_of(const TypoCase& typo);

}  // namespace emend
