#include "common/environment.h"
#include "suggest/fixtures.h"
#include "suggest/model/sections.h"
#include "suggest/model/word_model.h"
#include "suggest/profile.h"
#include "suggest/train/edit_training.h"
#include "suggest/train/model_writer.h"
#include "suggest/train/sound_training.h"

namespace emend::test {
namespace {

std::vector<ranking::SpellingPair> pairs_in(std::string_view text) {
  return ranking::parse_pairs(text, "pairs", {});
}

}  // namespace

BOOST_AUTO_TEST_SUITE(training)

BOOST_AUTO_TEST_CASE(pairs_come_in_several_notations) {
  std::string warning;
  std::string found;
  for (const auto& [typed, intended] : ranking::parse_pairs(
           "teh\tthe\t12\r\n\n# remark\nadn->and\nwich->which, witch,\nclas->class, a "
           "remark\nalone\n"
           "\"fo\",\"of\"\nalot->a lot\n",
           "pairs", {.on_warning = [&](const std::string& text) { warning = text; }})) {
    found.append(typed).append(">").append(intended).append(" ");
  }
  BOOST_TEST(found == "teh>the adn>and wich>which wich>witch clas>class fo>of alot>a lot ");
  BOOST_TEST(warning.starts_with("pairs:7: "));
  BOOST_TEST(pairs_in("teh\tthe\radn\tand\r").size() == 2);
}

BOOST_AUTO_TEST_CASE(a_header_gives_the_order_of_the_columns) {
  for (const char* text : {"correction\ttypo\nthe\tteh\n", "Typo,Correct word\nteh,the # often\n",
                           "My list\nid;right;wrong\n1;the;teh\n", "teh → the\n"}) {
    const auto pairs = pairs_in(text);
    BOOST_REQUIRE(pairs.size() == 1);
    BOOST_TEST(pairs[0].typed + ">" + pairs[0].intended == "teh>the");
  }
}

BOOST_AUTO_TEST_CASE(two_swaps_are_enough_to_learn_from) {
  const auto rules = ranking::learn_edits(pairs_in("teh\tthe\nadn\tand\n"));
  BOOST_TEST(std::ranges::count(rules, U"eh", &ranking::EditRule::typed) == 1);
  BOOST_TEST((ranking::parse_edits(ranking::format_edits(rules), "edits") == rules));
}

BOOST_AUTO_TEST_CASE(an_edit_costs_how_seldom_it_was_made) {
  // "x" for "k" in 100 of 1,000 chances.
  const auto rules =
      ranking::learn_edits(pairs_in(repeated("baxe\tbake\n", 100) + repeated("boke\tbake\n", 900)));
  const auto rule = std::ranges::find(rules, U"x", &ranking::EditRule::typed);
  BOOST_REQUIRE(rule != rules.end());
  BOOST_TEST(to_utf8(rule->intended) == "k");
  BOOST_TEST(ranking::to_nats(rule->cost) == std::log(10.0), boost::test_tools::tolerance(0.05));
  BOOST_TEST((ranking::parse_edits(ranking::format_edits(rules), "edits") == rules));
}

BOOST_AUTO_TEST_CASE(learned_substrings_and_contexts_change_the_order) {
  const ScratchFolder folder;
  const std::string pairs = repeated("zqip\tship\nwazq\twash\nmanx\tmans\n", 30) +
                            repeated("xbalt\tmbalt\nsaltt\tsalt\nsamm\tsam\n", 30);
  const ModelSources sources{
      .edits = folder.write("edits", ranking::format_edits(ranking::learn_edits(pairs_in(pairs))))};
  constexpr std::string_view kList = "shop\t1\nzop\t1\ntans\t1\ntanm\t1\nsbot\t1\nmbot\t1\n";
  Suggester plain = suggester_for(kList);
  Suggester trained = suggester_for(kList, "", sources);
  BOOST_TEST(best_for(plain, "zqop") == "zop");
  BOOST_TEST(best_for(trained, "zqop") == "shop");
  BOOST_TEST(best_for(trained, "tanx") == "tans");
  BOOST_TEST(best_for(trained, "xbot") == "mbot");
}

BOOST_AUTO_TEST_CASE(sounds_are_learned_and_guessed) {
  // "f" and "ph" both write the sound F. "fin" and "tin" have no pronunciation.
  const ranking::Pronunciations known = {{U"fan", "FAN"},  {U"fit", "FIT"}, {U"phat", "FAT"},
                                         {U"phip", "FIP"}, {U"tan", "TAN"}, {U"tip", "TIP"},
                                         {U"nit", "NIT"},  {U"nap", "NAP"}};
  std::vector<ranking::VocabularyWord> words = {{0, {{"fin"}}}, {0, {{"tin"}}}};
  for (const auto& [word, sounds] : known) words.push_back({0, {{to_utf8(word)}}});
  const std::string bytes = ranking::write_sound_model(words, known, {});
  ByteReader reader(bytes, "sounds");
  const ranking::SoundModel model(reader);
  ranking::SoundModel::Query query;
  model.prepare(U"phin", query);
  BOOST_TEST(model.cost(query, 0) + ranking::from_nats(5) < model.cost(query, 1));
  BOOST_TEST(model.cost(query, 99) == ranking::kNever);
}

BOOST_AUTO_TEST_CASE(faults_in_edits_and_profiles_are_named_by_line) {
  for (const auto& [text, fault] :
       {std::pair("teh\tthe\n", "f:1: not a file of edit costs"),
        {"emend-edits 2\n", "f:1: format version 2 is newer"},
        {"emend-edits 1\n", "f: holds no edits"},
        {"emend-edits 1\n\nedit a b * *\n", "f:3: expected edit"},
        {"emend-edits 1\nedit a b * * nan\n", "f:2: expected a cost"},
        {"emend-edits 1\nedit abcde b * * 1\n", "f:2: abcde is longer"},
        {"emend-edits 1\nedit a a * * 1\n", "f:2: the edit changes nothing"},
        {"emend-edits 1\nadjust ab b * * 1\n", "f:2: only an edit of one letter"}}) {
    const std::string_view edits = text;
    BOOST_TEST(error_message([&] { ranking::parse_edits(edits, "f"); }).starts_with(fault), fault);
  }
  for (const char* text : {"sound a b", "alike 3 a", "cost swap -1", "cost swop 1", "keyboard none",
                           "replace 1 word", "marked a bc"}) {
    BOOST_TEST(error_message([&] { ranking::Profile().read(text, "p"); }).starts_with("p:1: "),
               text);
  }
}

BOOST_AUTO_TEST_CASE(a_profile_given_at_compile_time_extends_the_built_in_one) {
  const ScratchFolder folder;
  Suggester suggester = suggester_for(
      "mazu\nmaxa\nsecret\n", "en",
      {.profile = folder.write("own.profile", "\uFEFFtyped 1 x z\r\noffensive secr*\r\n")});
  BOOST_TEST(best_for(suggester, "maxu") == "mazu");
  BOOST_TEST(!contains(listed(suggester.suggest("secrte", {}, 5)), "secret"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
