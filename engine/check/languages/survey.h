#pragma once

#include <span>

#include "check/languages/judge.h"

namespace emend {

// The languages of a file. `start` is its first prose and strings that declare none, scanned with
// the settings' own lexicon. `likely` is a tag, and may be empty.
FileLanguages survey_languages(const Prose& prose, std::span<const ScannedText> start,
                               const std::string& likely, const CheckSettings& settings,
                               LanguageJudge& judge);

}  // namespace emend
