#pragma once

#include <string>
#include <vector>

#include "language/language_model.h"
#include "language/word_counts.h"

namespace emend {

struct LanguageSample {
  KnownLanguage language;
  // Shares of running text, in their counted spelling, the most common first. A hundred will do.
  std::vector<WordCount> words;
};

// The bytes of a LanguageModel. The first language gets the id after kOtherLanguage.
std::string write_language_model(const std::vector<LanguageSample>& samples);

}  // namespace emend
