#pragma once

#include "check/rules/usage/paragraph.h"

namespace emend {

inline constexpr float kLeastDoubt = -2;

// What to take off the score of a word that the models would rather have at `place`. They are
// often wrong in technical text and beside words that they do not know. It is negative in plain
// text with little punctuation, where they are sure and slips are common.
float doubt_at(const Paragraph& paragraph, const ranking::PassageReader& model, size_t place);

}  // namespace emend
