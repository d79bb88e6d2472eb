#include "check/classify/coinage.h"

#include <algorithm>

#include "suggest/profile.h"
#include "support/strings.h"
#include "unicode/code_points.h"

namespace emend {
namespace {

// Nearly any two letters are some word or abbreviation.
constexpr size_t kShortestStem = 3;
constexpr uint32_t kFewestUsesOfJargon = 4;

}  // namespace

WordFormation::WordFormation(const Lexicon& lexicon) : lexicon_(lexicon) {
  ranking::Profile profile = ranking::Profile::built_in(lexicon.language());
  prefixes_ = std::move(profile.prefixes);
  suffixes_ = std::move(profile.suffixes);
  capitalises_nouns_ = profile.capitalises_nouns;
}

bool WordFormation::is_stem(std::string_view text) const {
  return count_code_points(text) >= kShortestStem &&
         std::ranges::any_of(lexicon_.dictionaries(), [&](const SharedDictionary& dictionary) {
           return is_correct(dictionary->words().lookup(text));
         });
}

template <typename Test>
bool WordFormation::has_suffix_after(std::string_view text, const Test& is_wanted_stem) const {
  return std::ranges::any_of(suffixes_, [&](std::string_view dropped) {
    const std::string_view suffix = take_until(dropped, '/');
    if (!text.ends_with(suffix)) return false;
    const std::string_view stem = text.substr(0, text.size() - suffix.size());
    return is_wanted_stem(stem) ||
           (!dropped.empty() && is_wanted_stem(std::string(stem).append(dropped)));
  });
}

bool WordFormation::is_stem_with_suffix(std::string_view text) const {
  return has_suffix_after(text, [&](std::string_view stem) { return is_stem(stem); });
}

bool WordFormation::is_form_of_jargon(std::string_view word, const WordUses& uses) const {
  return has_suffix_after(word, [&](std::string_view stem) {
    const uint32_t stem_uses = uses.count(stem);
    return stem.size() >= kShortestStem && stem_uses >= kFewestUsesOfJargon &&
           stem_uses > uses.count(word) && !lexicon_.accepts(stem);
  });
}

Coinage WordFormation::analyse(std::string_view lower_word) const {
  Coinage coinage;
  coinage.has_suffix = is_stem_with_suffix(lower_word);
  coinage.has_prefix = std::ranges::any_of(prefixes_, [&](const std::string& prefix) {
    if (!lower_word.starts_with(prefix)) return false;
    const std::string_view rest = lower_word.substr(prefix.size());
    return is_stem(rest) || is_stem_with_suffix(rest);
  });
  for (size_t cut = 0; cut < lower_word.size() && !coinage.is_compound;
       next_code_point(lower_word, cut)) {
    coinage.is_compound = is_stem(lower_word.substr(0, cut)) && is_stem(lower_word.substr(cut));
  }
  return coinage;
}

}  // namespace emend
