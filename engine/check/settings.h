#pragma once

#include <functional>
#include <memory>
#include <string_view>

#include "check/ignored_text.h"
#include "check/rules/table.h"
#include "dictionary/lexicon.h"

namespace emend {

class Glossary;
class LanguageChoices;

// What decides the findings of a file. Threads share it, and keep their caches for as long as they
// are handed the same object.
struct CheckSettings {
  Lexicon lexicon;
  // The lexicon for a stretch that names its own language. It must last as long as the settings.
  // Null means that the language is not installed, and the stretch is left alone. Called from
  // several threads. If this is empty, `lexicon` serves for all.
  std::function<const Lexicon*(std::string_view language)> lexicon_for;
  IgnoredText ignored_text;
  std::shared_ptr<const Glossary> glossary;  // May be null. The lexicons have its words.
  RuleSet rules_off;
  // If this is null, no language is detected. Another dictionary is opened through `lexicon_for`.
  std::shared_ptr<LanguageChoices> languages;
};

using SharedSettings = std::shared_ptr<const CheckSettings>;

// Which findings a caller wants.
struct WantedKinds {
  bool typos = true;    // Findings of the glossary go with these.
  bool unknown = true;  // Needs `typos`.
  bool usage = false;

  bool operator==(const WantedKinds&) const = default;
};

// How much to find out about each finding.
struct CheckDepth {
  WantedKinds wanted;
  // Without it, findings have no message, and words of prose may all be called unknown.
  bool needs_details = true;
  size_t suggestions = 5;
};

}  // namespace emend
