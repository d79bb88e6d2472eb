#pragma once

// Two sums of decision trees, which bench/real_projects/fit.py fits and writes to model.inc.

#include "check/classify/features.h"

namespace emend::typo {

// From the word alone: false if hardly any place could make it a typo. It spares most jargon the
// cost of the full model.
bool passes_gate(const Features& features);

// The chance that the word is a typo, from 0 to 1.
float chance_of(const Features& features);

}  // namespace emend::typo
