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

BOOST_AUTO_TEST_CASE(several_words_may_share_a_line) {
  BOOST_TEST(entries_in("Zorvex,Kubelet\nant; bee\nelk, fox, gnu\n- hen\n") ==
             "Zorvex|Kubelet|ant|bee|elk|fox|gnu|hen");
  BOOST_TEST(entries_in("Zorvex, Kubelet # ours\n* Quenby\n", {.is_personal = true}) ==
             "Zorvex|Kubelet|Quenby");
  BOOST_TEST(entries_in("one\nN,N-dimethyl\n\"ant,bee\"\ntwo\n") == "one|N,N-dimethyl|ant,bee|two");
}

BOOST_AUTO_TEST_CASE(other_counts_show_what_a_dot_means_and_a_guess_is_named) {
  const struct {
    const char* list;
    const char* entries;
    const char* warning;
  } cases[] = {
      {"ant\t12.000\nbee\t1.212.000\n", "ant=12000|bee=1212000", ""},
      {"ant\t12.000\nbee\t3.5\n", "ant=12|bee=3", ""},
      {"ant\t12,000\nbee\t3,5\n", "ant=12|bee=3", ""},
      {"ant\t950\nbee\t12.000\n", "ant=950|bee=12000", "list.txt:2: the dot in '12.000'"},
      {"Counts of 2024\nant\t3\nbee\t2\nelk\t1\n", "ant=3|bee=2|elk=1", ""},
      {"Small animals\nant\t3\nbee\t2\nelk\t1\n", "ant=3|bee=2|elk=1",
       "list.txt:1: 'Small animals'"},
      {"Animals\nant 3\nbee 2\nelk 1\n", "Animals|ant=3|bee=2|elk=1", "list.txt:1: 'Animals'"},
      {"sana\tmäärä\nant\t3\n", "ant=3", "list.txt:1: 'sana"},
      {"Small animals\n\nant\nbee\n", "ant|bee", "list.txt:1: 'Small animals'"},
  };
  for (const auto& [list, entries, expected_warning] : cases) {
    std::string warning;
    BOOST_TEST(entries_in(list, {}, {[&](const std::string& text) { warning += text; }}) ==
               entries);
    BOOST_TEST((*expected_warning == 0 ? warning.empty() : warning.starts_with(expected_warning)),
               list << " gave " << warning);
  }
}

BOOST_AUTO_TEST_CASE(a_first_row_without_a_count_is_no_header) {
  BOOST_TEST(test::error_message([] { entries_in("apple\tn/a\npear\t2\nplum\t3\n"); }) ==
             "list.txt:1: expected a count after the word, found 'n/a'");
}

BOOST_AUTO_TEST_CASE(personal_lists_of_other_checkers_are_understood) {
  BOOST_TEST(entries_in("Zorvane/Paris\n*teh\n!colour\n", {.is_personal = true}) ==
             "Zorvane|!teh|!colour");
}
