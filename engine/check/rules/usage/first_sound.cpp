// The lists are model-written.

#include "check/rules/usage/first_sound.h"

#include <algorithm>

#include "check/rules/usage/usage_rule.h"
#include "support/strings.h"

namespace emend {
namespace {

struct SoundOfStarts {
  FirstSound sound;
  std::string_view starts;
};

// The first row that fits decides. A dollar sign ends the word.
constexpr SoundOfStarts kSoundsOfStarts[] = {
    {FirstSound::kVowel,
     "hour honest honor honour heir hors$ euler oner unid unim unin uniss unir"},
    {FirstSound::kEither,
     "herb homage histor heroic habitual horr hotel humble hyster hypoth hispan hered hilar oui "
     "uint unary unenc url uri$ oaxaca yt yv x"},
    {FirstSound::kConsonant,
     "eu ewe one once uni unanim usa use usi usu uti ute uto uta ubi ura ure uri uro uru uk uv"},
    {FirstSound::kVowel, "un up ug ul um ud urb urg urn urch ush utt utm"},
    {FirstSound::kEither, "u"},
};

// How English words start, of those whose first letter has a name that starts with a vowel.
constexpr std::string_view kConsonantPairs = "fl fr fj ll mn rh sc sh sk sl sm sn sp sq st sw";
constexpr std::string_view kConsonantTriples = "sch scl scr shr sph spl spr squ str";

bool is_vowel_letter(char letter) { return contains("aeiouy", to_ascii_lower(letter)); }

// Whether its first letters could be those of a word, unlike "fs" or "mp".
bool starts_like_word(std::string_view word) {
  const size_t consonants = std::ranges::find_if(word, is_vowel_letter) - word.begin();
  if (consonants == word.size()) return false;
  return consonants <= 1 || is_in_list(word.substr(0, consonants), kConsonantPairs) ||
         is_in_list(word.substr(0, consonants), kConsonantTriples);
}

}  // namespace

FirstSound first_sound_of_letter(char letter) {
  return contains("aefhilmnorsx", to_ascii_lower(letter)) ? FirstSound::kVowel
                                                          : FirstSound::kConsonant;
}

FirstSound first_sound_of_word(std::string_view word) {
  if (!is_ascii_letter(word[0])) return FirstSound::kEither;
  const std::string lower = to_ascii_lower(word) + '$';
  for (const auto& [sound, starts] : kSoundsOfStarts) {
    for (std::string_view rest = starts; !rest.empty();) {
      if (lower.starts_with(take_until(rest, ' '))) return sound;
    }
  }
  if (contains("aeio", lower[0])) return FirstSound::kVowel;
  const bool may_be_spelt_out =
      word.size() < 3 ? !is_in_list(word, "no so he") : !starts_like_word(word);
  return first_sound_of_letter(lower[0]) == FirstSound::kVowel && may_be_spelt_out
             ? FirstSound::kEither
             : FirstSound::kConsonant;
}

FirstSound first_sound_of_initials(std::string_view initials) {
  constexpr size_t kLongestSpeltOut = 5;
  if (!is_ascii_letter(initials[0])) return FirstSound::kEither;
  const FirstSound spelt_out = first_sound_of_letter(initials[0]);
  if (initials[0] == 'U') {
    if (initials.size() > 4) return first_sound_of_word(initials);
    return initials.size() == 4 && initials.starts_with("UN") ? FirstSound::kEither : spelt_out;
  }
  // "EU" is spelt out, though "EULA" is not.
  if (contains("AEIO", initials[0]))
    return initials.size() <= 3 ? spelt_out : first_sound_of_word(initials);
  if (spelt_out == FirstSound::kConsonant) return spelt_out;
  // Some say these as words, or read out what they stand for.
  const bool is_said =
      is_in_list(initials.substr(0, 3), "sql scs smt ls mb hz fq nb st rw ro sz") &&
      initials != "SMTP";
  return starts_like_word(initials) || is_said || initials.size() > kLongestSpeltOut
             ? FirstSound::kEither
             : spelt_out;
}

FirstSound first_sound_of_number(std::string_view number) {
  if (number[0] == '8') return FirstSound::kVowel;
  // Zero is also "oh".
  if (number[0] == '0') return FirstSound::kEither;
  if (!number.starts_with("11") && !number.starts_with("18")) return FirstSound::kConsonant;
  const size_t digits = std::ranges::find_if_not(number, is_ascii_digit) - number.begin();
  // 1800 is "eighteen hundred" or "one thousand eight hundred", and 180 is "one eighty".
  return digits % 3 == 2 ? FirstSound::kVowel
         : digits == 3   ? FirstSound::kConsonant
                         : FirstSound::kEither;
}

}  // namespace emend
