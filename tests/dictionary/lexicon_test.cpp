#include "dictionary/lexicon.h"

#include "common/environment.h"
#include "dictionary/word_set.h"
#include "support/strings.h"

using namespace emend;

namespace {

SharedDictionary dictionary_of_entries(std::string_view language, std::string_view entries,
                                       uint32_t flags = kWord) {
  WordSet words;
  for (const std::string_view word : split(entries, ' ')) words.add(word, flags);
  return words.to_dictionary(language, "test");
}

void expect_verdicts(const Lexicon& lexicon, std::string_view right, std::string_view wrong) {
  for (const auto word : split(right, ' ')) BOOST_TEST(lexicon.accepts(word), word << " is right");
  for (const auto word : split(wrong, ' ')) BOOST_TEST(!lexicon.accepts(word), word << " is wrong");
}

void expect_verdicts(std::string_view language, std::string_view entries, std::string_view right,
                     std::string_view wrong) {
  Lexicon lexicon;
  lexicon.add_dictionary(dictionary_of_entries(language, entries));
  expect_verdicts(lexicon, right, wrong);
}

}  // namespace

BOOST_AUTO_TEST_CASE(an_entry_accepts_more_capitals_but_never_fewer) {
  expect_verdicts("en", "apple Paris NASA McDonald myGarden o'Clock 'tis",
                  "apple Apple APPLE Paris PARIS NASA MCDONALD MyGarden MYGARDEN O'Clock 'Tis",
                  "aPPle APPle paris nasa Nasa Mcdonald mcDonald mygarden Mygarden");
}

BOOST_AUTO_TEST_CASE(verdicts_follow_the_case_rules_of_the_language) {
  expect_verdicts("tr", "insan ışık İzmir", "İnsan İNSAN Işık IŞIK İZMİR",
                  "Insan INSAN İşık IZMIR");
  expect_verdicts("de", "Straße weiß", "STRASSE STRAẞE STRAßE WEISS Weiß", "Strasse weiss straße");
  expect_verdicts("nl", "ijzer", "IJzer IJZER Ĳzer", "Ijzer");
  expect_verdicts("el", "λόγος", "Λόγος ΛΟΓΟΣ ΛΌΓΟΣ", "λογος");
}

BOOST_AUTO_TEST_CASE(typesetting_makes_no_difference) {
  expect_verdicts("en", "cafe\u0301 don't l’eau office",
                  "café cafe\u0301 CAFE\u0301 don’t DON’T l'eau o\uFB03ce of\u00ADfice",
                  "cafe dont caf\xE9");
}

BOOST_AUTO_TEST_CASE(personal_words_add_to_and_overrule_the_dictionaries) {
  Lexicon lexicon;
  lexicon.add_dictionary(dictionary_of_entries("en", "color colour"));
  lexicon.add_personal(dictionary_of_entries("en", "Zorvane"));
  lexicon.add_personal(dictionary_of_entries("en", "colour", kForbidden));
  lexicon.add_dictionary(dictionary_of_entries("de", "Farbe"));
  expect_verdicts(lexicon, "color Farbe Zorvane Zorvane's d’Zorvane",
                  "colour Colour zorvane color's Zorvane'andmore");
  BOOST_TEST(lexicon.language() == "en");
}
