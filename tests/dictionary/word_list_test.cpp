#include "dictionary/word_list.h"

#include "common/environment.h"
#include "dictionary/word_set.h"
#include "support/strings.h"

using namespace emend;

namespace {

// "word=count|word", with "!" before a forbidden word.
std::string entries_in(std::string_view bytes, const WordListOptions& options = {},
                       const Observer& observer = {}) {
  std::vector<std::string> entries;
  parse_word_list(bytes, "list.txt", options, observer, [&](const WordListEntry& entry) {
    require_storable_word(entry.word);
    entries.push_back((entry.flags == kForbidden ? "!" : "") + std::string(entry.word));
    if (entry.count) entries.back() += "=" + std::to_string(static_cast<long>(*entry.count));
  });
  return join(entries, "|");
}

}  // namespace

BOOST_AUTO_TEST_CASE(lists_are_read_as_people_save_them) {
  const std::string spellings[] = {
      "café\nnaïve\n",
      "\uFEFFcafé\r\nnaïve",
      "café\rnaïve\r",
      "# fruit\n\n  café \t\n\n// more\nnaïve # from French\n\u00A0\n",
      "2\ncafé\nnaïve\n",
      "personal_ws-1.1 en 2 utf-8\ncafé\nnaïve\n",
      "\"café\",\n,\n\"naïve\",\n",
      "caf\xE9\nna\xEFve\n",
      "\xFF\xFE" + encode_text("café\r\nnaïve\r\n", {"UTF-16LE"}),
      "\xFE\xFF" + encode_text("café\nnaïve\n", {"UTF-16BE"}),
  };
  for (const std::string& bytes : spellings) BOOST_TEST(entries_in(bytes) == "café|naïve");
}

BOOST_AUTO_TEST_CASE(counts_come_in_any_usual_layout) {
  for (const char* bytes :
       {"the\t1200\nice cream\t3\n", "the 1200\nice cream 3\n", "word,count\nthe,1200\nice cream,3",
        "Wort;Anzahl\nthe;1200;\nice cream;3;", "   1200 the\n      3 ice cream\n",
        "sep=;\nword;count;note\nthe;1200;seen\nice cream;3;\n",
        "```\nthe 1200\nice cream 3\n```\n\x1A",
        "My word list\nword\tfrequency\nthe\t1,200\nice cream\t3.0\n",
        "\"word\",\"n\"\n\"the\",\"1,200\"\n\"ice cream\",\"3\"\n"}) {
    BOOST_TEST(entries_in(bytes) == "the=1200|ice cream=3");
  }
}

BOOST_AUTO_TEST_CASE(odd_entries_stay_words) {
  BOOST_TEST(entries_in("word\nC#\nAC/DC\n3D\nNew York\n") == "word|C#|AC/DC|3D|New York");
  BOOST_TEST(entries_in("apple\npear\t2\n") == "apple|pear=2");
}

BOOST_AUTO_TEST_CASE(bad_lines_are_named_by_number) {
  const std::string bytes = "one\t1\ntwo\tmany\n\nfo\x01ur\n" + std::string(300, 'x') + "\nsix\n";
  BOOST_TEST(test::error_message([&] { entries_in(bytes); }) ==
             "list.txt:2: expected a count after the word, found 'many'\n"
             "list.txt:4: the word holds a control character\n"
             "list.txt:5: the word is longer than the limit of 255 characters");
  int warnings = 0;
  const Observer observer{[&](const std::string&) { ++warnings; }};
  BOOST_TEST(entries_in(bytes, {.is_personal = true}, observer) == "one=1|six");
  BOOST_TEST(warnings == 3);
}

BOOST_AUTO_TEST_CASE(in_a_table_a_comma_is_never_part_of_a_word) {
  BOOST_TEST(test::error_message([] { entries_in("word,count\none,n/a\ntwo,2\nthree,3\n"); }) ==
             "list.txt:2: expected a count after the word, found 'n/a'");
  BOOST_TEST(entries_in("one\nWashington, DC\n") == "one|Washington, DC");
}

BOOST_AUTO_TEST_CASE(personal_lists_of_other_checkers_are_understood) {
  BOOST_TEST(entries_in("Zorvane/Paris\n*teh\n!colour\n", {.is_personal = true}) ==
             "Zorvane|!teh|!colour");
}
