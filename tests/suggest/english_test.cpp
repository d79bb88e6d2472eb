#include "catalog/catalog.h"
#include "suggest/fixtures.h"

namespace emend::test {
namespace {

struct English {
  static Lexicon open(const std::string& tag) {
    return open_lexicon({(build_folder() / "share/emend/dictionaries" / (tag + ".emd")).string()},
                        {});
  }

  Lexicon american = open("en_US");
  Lexicon british = open("en_GB");
  Suggester suggester{american};
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(english, English)

BOOST_AUTO_TEST_CASE(the_first_suggestion_is_right) {
  for (const auto& [typed, meant] : {std::pair("recieve", "receive"),
                                     {"teh", "the"},
                                     {"fizzicks", "physics"},
                                     {"nessasery", "necessary"},
                                     {"newmonia", "pneumonia"},
                                     {"alot", "a lot"},
                                     {"whereisthe", "where is the"},
                                     {"ive", "I've"},
                                     {"im", "I'm"},
                                     {"chicgao", "Chicago"},
                                     {"Theyre", "They're"},
                                     {"teached", "taught"},
                                     {"sooooo", "so"},
                                     {"hеllо", "hello"},
                                     {"руддщ", "hello"},
                                     {"naïvety", "naivety"},
                                     {"utiple", "multiple"},
                                     {"hello", "hello"}}) {
    BOOST_TEST(best_for(suggester, typed) == meant);
  }
}

BOOST_AUTO_TEST_CASE(words_of_manuals_are_probable) {
  const auto prior_of = [&](const char* word) {
    return suggester.suggest(word, {}, 1).at(0).prior_cost;
  };
  BOOST_TEST(prior_of("deprecated") < prior_of("umbrella"));
}

BOOST_AUTO_TEST_CASE(context_chooses) {
  BOOST_TEST(best_for(suggester, "leter", {"I wrote her a ", " yesterday."}) == "letter");
  BOOST_TEST(best_for(suggester, "leter", {"I will see you ", "."}) == "later");
  BOOST_TEST(listed(suggester.complete("", {"thank you very ", ""}, {.limit = 1})) == "much");
  BOOST_TEST(listed(suggester.complete("y", {"I live in New ", ""}, {.limit = 1})) == "York");
}

BOOST_AUTO_TEST_CASE(a_prefix_with_a_typo_is_completed) {
  BOOST_TEST(suggester.complete("definat", {}, {}).at(0).text == "definitely");
  BOOST_TEST(suggester.complete("Acomod", {}, {}).at(0).text == "Accommodate");
}

BOOST_AUTO_TEST_CASE(each_variety_has_its_own_spellings_and_knows_the_other) {
  for (const char* word : {"URLs", "NASA", "etc", "café", "don't", "website", "Kafka's"}) {
    BOOST_TEST((american.accepts(word) && british.accepts(word)), word);
  }
  BOOST_TEST(!american.accepts("york"));
  BOOST_TEST((american.accepts("color") && !american.accepts("colour")));
  BOOST_TEST((british.accepts("colour") && !british.accepts("color")));
  BOOST_TEST((british.accepts("organise") && british.accepts("organize")));
  const Dfa& words = american.dictionaries()[0]->words();
  BOOST_TEST(words.lookup("colour") == kRare);
  BOOST_TEST(words.lookup("agroforestries") == kRare);
  BOOST_TEST(words.lookup("recieve") == 0U);
  Suggester british_suggester(british);
  BOOST_TEST(best_for(suggester, "colour") == "color");
  BOOST_TEST(best_for(british_suggester, "color") == "colour");
  BOOST_TEST(best_for(british_suggester, "colr", {"my favourite ", " is"}) == "colour");
}

BOOST_AUTO_TEST_CASE(obscenities_are_correct_but_never_offered) {
  BOOST_TEST(american.accepts("fucking"));
  BOOST_TEST(!contains(listed(suggester.suggest("fuckign", {}, 20)), "fuck"));
  BOOST_TEST(!contains(listed(suggester.suggest("fuckyou", {}, 20)), "fuck"));
  BOOST_TEST(!contains(listed(suggester.complete("fuc", {"what the ", ""}, {})), "fuck"));
}

BOOST_AUTO_TEST_CASE(the_checker_can_tell_typos_from_other_words) {
  BOOST_TEST(join(suggester.known_corrections("Recieve"), "|") == "Receive");
  BOOST_TEST(suggester.known_corrections("kubectl").empty());
  BOOST_TEST(suggester.close_words("windwo", 22, 1).at(0).text == "window");
  BOOST_TEST(suggester.close_words("kubectl", 22, 1).empty());
  BOOST_TEST(suggester.letter_cost("blorking").value_or(0) + 15 <
             suggester.letter_cost("xkqzvbnp").value_or(0));
}

BOOST_AUTO_TEST_CASE(the_dictionaries_are_under_40_megabytes) {
  BOOST_TEST(american.dictionaries()[0]->file().size() < 40'000'000U);
  BOOST_TEST(british.dictionaries()[0]->file().size() < 40'000'000U);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
