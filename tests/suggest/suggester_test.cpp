#include "automaton/packing.h"
#include "dictionary/combination.h"
#include "dictionary/suggestion_hints.h"
#include "suggest/fixtures.h"
#include "suggest/model/sections.h"

namespace emend::test {

BOOST_AUTO_TEST_SUITE(suggester)

BOOST_AUTO_TEST_CASE(counts_decide_between_equal_edits) {
  Suggester first = suggester_for("bark\t1000\nbarn\t1\n");
  Suggester second = suggester_for("bark\t1\nbarn\t1000\n");
  BOOST_TEST(listed(first.suggest("barx", {}, 5)) == "bark|barn");
  BOOST_TEST(listed(second.suggest("barx", {}, 5)) == "barn|bark");
}

BOOST_AUTO_TEST_CASE(a_hyphen_at_the_end_is_kept) {
  Suggester suggester = suggester_for("long\nforgotten\n");
  BOOST_TEST(best_for(suggester, "long-forgoten-") == "long-forgotten-");
}

BOOST_AUTO_TEST_CASE(a_word_in_every_mix_of_cases_takes_bounded_work) {
  constexpr size_t kLetters = 40;
  const auto either_case = std::make_shared<Dictionary>(image_of("a\nA\n"), "a");
  Suggester suggester(lexicon_with(combine_dictionaries(
      SetOperation::kConcatenation, std::vector<SharedDictionary>(kLetters, either_case))));
  BOOST_TEST(to_ascii_lower(best_for(suggester, std::string(kLetters, 'a') + "b")) ==
             std::string(kLetters, 'a'));
}

BOOST_AUTO_TEST_CASE(ties_break_by_bytes_whatever_the_order_of_the_list) {
  for (const char* list : {"barn\t5\nbark\t5\nbarm\t5\n", "barm\t5\nbarn\t5\nbark\t5\n"}) {
    BOOST_TEST(listed(suggester_for(list).suggest("barx", {}, 5)) == "bark|barm|barn");
  }
}

BOOST_AUTO_TEST_CASE(each_profile_knows_its_language) {
  const struct {
    const char* language;
    const char* list;
    const char* typed;
    const char* meant;
  } cases[] = {
      {"pl_PL", "żółć\nzole\nzol\n", "zolc", "żółć"},
      {"pl_PL", "żaba\nrzęsa\nżaka\n", "rzaba", "żaba"},
      {"de_DE", "Straße\nStrafe\n", "Strasse", "Straße"},
      {"de_DE", "springt\nschwingt\n", "schpringt", "springt"},
      {"de_DE", "Mädchen\nMaschen\n", "maedchen", "Mädchen"},
      {"cs_CZ", "příliš\nprolis\n", "prilis", "příliš"},
      {"cs_CZ", "věc\nvac\n", "v2c", "věc"},
      {"hr_HR", "lijepo\nlepet\n", "ljepo", "lijepo"},
      {"uk_UA", "інтерв'ю\nінтерну\n", "інтервю", "інтерв'ю"},
      {"ru_RU", "хорошо\nхоромы\n", "харашо", "хорошо"},
      {"sr_RS", "љубав\nдобар\nшума\nжена\nкућа\n", "ljubav", "љубав"},
      {"fr_FR", "œuf\nneuf\n", "oeuf", "œuf"},
      {"es_ES", "hacer\nasir\n", "aser", "hacer"},
      {"vi_VN", "tiếng\ntiens\n", "tieng", "tiếng"},
      {"tr_TR", "ışık\nisim\n", "Işıkk", "Işık"},
      {"nl_NL", "ijzer\n", "Ijzer", "IJzer"},
  };
  for (const auto& each : cases) {
    Suggester suggester = suggester_for(each.list, each.language);
    BOOST_TEST(best_for(suggester, each.typed) == each.meant);
  }
}

BOOST_AUTO_TEST_CASE(frequent_words_stand_in_for_counts) {
  Suggester uncounted = suggester_for("muže\nmůže\n", "cs");
  Suggester counted = suggester_for("muže\t5\nmůže\t5\n", "cs");
  BOOST_TEST(best_for(uncounted, "muze") == "může");
  BOOST_TEST(best_for(counted, "muze") == "muže");
}

BOOST_AUTO_TEST_CASE(other_scripts_and_layouts_are_read) {
  Suggester russian = suggester_for("привет\nмосква\nхорошо\nжизнь\n", "ru");
  BOOST_TEST(best_for(russian, "ghbdtn") == "привет");
  BOOST_TEST(best_for(russian, "[jhjij") == "хорошо");
  BOOST_TEST(best_for(russian, "мocквa") == "москва");
}

BOOST_AUTO_TEST_CASE(case_and_apostrophe_follow_what_was_typed) {
  Suggester suggester = suggester_for("house\nParis\niPhone\nNASA\nwouldn't\ncafé\n", "en");
  for (const auto& [typed, meant] : {std::pair("Huose", "House"),
                                     {"HUOSE", "HOUSE"},
                                     {"HOuse", "House"},
                                     {"pairs", "Paris"},
                                     {"Iphnoe", "iPhone"},
                                     {"nasa", "NASA"},
                                     {"woudn’t", "wouldn’t"},
                                     {"cafe\u0301e", "café"},
                                     {"hou\u00ADsse", "house"}}) {
    BOOST_TEST(best_for(suggester, typed) == meant);
  }
}

BOOST_AUTO_TEST_CASE(words_are_split_and_joined) {
  Suggester suggester = suggester_for("garden\nwindow\nsomething\nlong\nforgotten\n", "en");
  BOOST_TEST(best_for(suggester, "Gardenwindow") == "Garden window");
  BOOST_TEST(best_for(suggester, "some thing") == "something");
  BOOST_TEST(best_for(suggester, "some-thing") == "something");
  BOOST_TEST(best_for(suggester, "long-forgoten") == "long-forgotten");
}

BOOST_AUTO_TEST_CASE(unfit_words_are_never_offered) {
  WordSet words;
  words.add("plain");
  words.add("plait", kWord | kNeverSuggest);
  words.add("plaid", kRare);
  words.add("plaim", kWord | kForbidden);
  words.add("plais");
  words.add("plai-");
  words.add("-plaix");
  words.add("bullshit");
  words.add("mph", kWord | kKeepCase);
  DictionaryImage image = words.to_image("en");
  attach_models(image, {.counts = {{"plait", 9}, {"plaid", 9}, {"plaim", 9}, {"plaix", 9}}}, {});
  Lexicon lexicon = lexicon_with(image);
  WordSet personal;
  personal.add("plais", kForbidden);
  lexicon.add_personal(personal.to_dictionary("en", "personal"));
  Suggester suggester(lexicon);
  BOOST_TEST(listed(suggester.suggest("plaix", {}, 5)) == "plain");
  BOOST_TEST(listed(suggester.complete("pla", {}, {})) == "plain");
  BOOST_TEST(listed(suggester.complete("pl", {}, {.is_subsequence = true})) == "plain");
  BOOST_TEST(!contains(listed(suggester.suggest("bullshti", {}, 5)), "shit"));
  BOOST_TEST(!contains(listed(suggester.suggest("plainplait", {}, 5)), "plait"));
  BOOST_TEST(best_for(suggester, "MPHH") == "mph");
}

BOOST_AUTO_TEST_CASE(every_dictionary_and_personal_list_is_searched) {
  Lexicon lexicon = lexicon_with(image_of("weather\t9\n", "en"));
  lexicon.add_dictionary(lexicon_with(image_of("herrlich\nweather\n", "de")).dictionaries()[0]);
  WordSet personal;
  personal.add("glimberton");
  lexicon.add_personal(personal.to_dictionary("en", "personal"));
  Suggester suggester(lexicon);
  BOOST_TEST(listed(suggester.suggest("waether", {}, 5)) == "weather");
  BOOST_TEST(best_for(suggester, "herlich") == "herrlich");
  BOOST_TEST(best_for(suggester, "glimbreton") == "glimberton");
  BOOST_TEST(listed(suggester.complete("glimv", {}, {})) == "glimberton");
}

BOOST_AUTO_TEST_CASE(hints_of_a_hunspell_dictionary_count) {
  DictionaryImage image = image_of("mazu\nmaxa\nroyal\nlavish\nkitchen\n");
  store_suggestion_hints({.replacements = {{"x", "z"}, {"a", "u", false, true}, {"regal", "royal"}},
                          .may_split = false},
                         image);
  Suggester suggester(lexicon_with(image));
  BOOST_TEST(best_for(suggester, "maxu") == "mazu");
  BOOST_TEST(best_for(suggester, "regal") == "royal");
  BOOST_TEST(!contains(listed(suggester.suggest("lavishkitchen", {}, 5)), ' '));
}

BOOST_AUTO_TEST_CASE(confidence_is_a_probability_that_falls_with_doubt) {
  Suggester suggester = suggester_for("necessary\t9\nbark\t9\nbarn\t9\n", "en");
  const std::vector<Suggestion> doubtful = suggester.suggest("barx", {}, 5);
  BOOST_TEST(suggester.suggest("necesary", {}, 5).at(0).confidence > 0.95F);
  BOOST_TEST(doubtful.at(0).confidence + doubtful.at(1).confidence <= 1.0F);
  BOOST_TEST(doubtful.at(1).confidence > 0.3F);
  BOOST_TEST(suggester.suggest("barx", {}, 1).at(0).confidence == doubtful[0].confidence);
  BOOST_TEST(suggester.suggest("qwxrk", {}, 5).at(0).confidence < 0.1F);
}

BOOST_AUTO_TEST_CASE(close_words_stay_under_the_ceiling) {
  Suggester suggester = suggester_for("window\t1\nother\t99\n", "en");
  const Suggestion found = suggester.close_words("windwo", 30, 1).at(0);
  BOOST_TEST(found.text == "window");
  BOOST_TEST(found.prior_cost == std::log(100.0F), boost::test_tools::tolerance(0.02F));
  const float cost = found.channel_cost + found.prior_cost;
  BOOST_TEST(suggester.close_words("windwo", cost + 0.2F, 1).size() == 1U);
  BOOST_TEST(suggester.close_words("windwo", cost - 0.2F, 1).empty());
  BOOST_TEST(suggester.close_words("windwo", -5, 1).empty());
}

BOOST_AUTO_TEST_CASE(odd_input_gets_an_answer) {
  for (const char* list : {"", "word\n", "word\t1\n"}) {
    Suggester suggester = suggester_for(list);
    for (const std::string& typed :
         {std::string(), std::string(" "), std::string("\xFF\xC3"), std::string(64, 'w'),
          std::string("w\0rd", 4), std::string("--"), std::string("\u00AD"), std::string("🌞")}) {
      BOOST_TEST(suggester.suggest(typed, {typed, typed}, 3).size() <= 1U);
      BOOST_TEST(suggester.complete(typed, {typed, typed}, {}).size() <= 1U);
      BOOST_TEST(suggester.complete(typed, {}, {.is_subsequence = true}).size() <= 1U);
    }
    BOOST_TEST(suggester.suggest(std::string(100'000, 'w'), {}, 3).empty());
    BOOST_TEST(suggester.suggest("wrod", {}, 0).empty());
    BOOST_TEST(contains(error_message([&] { suggester.suggest("a", {}, 100'001); }), "at most"));
  }
}

BOOST_AUTO_TEST_CASE(an_automaton_too_large_to_list_is_searched) {
  StateStore store;
  StateStore::Id state = store.make(kWord);
  for (int length = 0; length < 12; ++length) {
    std::vector<StateStore::Arc> arcs;
    for (char32_t letter = U'a'; letter <= U'j'; ++letter) arcs.push_back({letter, state});
    state = store.make(0, arcs);
  }
  DictionaryImage image;
  image.set_section(kWordsSection, pack_dfa(store, state));
  attach_models(image, {.counts = {{"abcdefghijab", 1}}}, {});
  Suggester suggester(lexicon_with(image));
  BOOST_TEST(best_for(suggester, "jihgfedcbajiz") == "jihgfedcbaji");
  BOOST_TEST(suggester.complete("jih", {}, {.max_edits = 0}).size() == 10U);
  BOOST_TEST(suggester.complete("jaj", {}, {.is_subsequence = true}).size() == 10U);
}

BOOST_AUTO_TEST_CASE(damage_under_a_valid_checksum_is_survived) {
  const ScratchFolder folder;
  const DictionaryImage sound = image_of(
      "the\nhouse\nmouse\nin\n", "en",
      {.corpus = {folder.write("corpus", "The mouse in the house. In the house.")},
       .edits = folder.write("edits", "emend-edits 1\nedit o ou * * 2\nadjust _ u o * -1\n")});
  std::mt19937 random(3);
  int answers = 0;
  for (const std::string_view name :
       {ranking::kVocabularySection, ranking::kReversedSection, ranking::kContextSection,
        ranking::kLettersSection, ranking::kEditsSection}) {
    for (int round = 0; round < 150; ++round) {
      DictionaryImage image = sound;
      std::string bytes(image.section(name).value_or(""));
      for (int hit = 0; hit < 3; ++hit)
        bytes.at(random() % bytes.size()) = static_cast<char>(random());
      image.set_section(name, bytes);
      Suggester suggester(lexicon_with(image));
      const std::string message = error_message([&] {
        suggester.suggest("thehose", {"in the", "in"}, 5);
        suggester.complete("ho", {"in the", ""}, {});
        suggester.complete("hs", {}, {.is_subsequence = true});
        suggester.letter_cost("hose");
        ++answers;
      });
      BOOST_TEST((message.empty() || contains(message, "test.emd")));
    }
  }
  BOOST_TEST(answers > 0);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
