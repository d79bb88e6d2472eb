#include <cmath>

#include "suggest/fixtures.h"
#include "suggest/model/resemblance.h"
#include "suggest/model/word_model.h"

namespace emend::test {
namespace {

constexpr std::string_view kAnimalWords = "a\nthe\ndog\ndogs\nbark\nbarn\nold\nin\nBerlin\n";
constexpr std::string_view kAnimalCorpus =
    "The dogs bark. Old dogs bark! The dog is in the old barn.\n\nIn a barn\n\nThe old barn. Zzz.";

struct CorpusFixture {
  ScratchFolder folder;
  ModelSources sources{.corpus = {folder.write("texts/animals.txt", kAnimalCorpus).parent_path()}};
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(models, CorpusFixture)

BOOST_AUTO_TEST_CASE(the_words_on_either_side_rerank) {
  Suggester suggester = suggester_for(kAnimalWords, "en", sources);
  BOOST_TEST(best_for(suggester, "barx", {"We heard the dogs ", ""}) == "bark");
  BOOST_TEST(best_for(suggester, "barx", {"We saw the old ", ""}) == "barn");
  BOOST_TEST(best_for(suggester, "dogx", {"", " bark"}) == "dogs");
  BOOST_TEST(listed(suggester.complete("", {"The dogs ", ""}, {.limit = 1})) == "bark");
  BOOST_TEST(listed(suggester.complete("b", {"in the old ", ""}, {.limit = 1})) == "barn");
}

BOOST_AUTO_TEST_CASE(the_probabilities_after_any_history_add_up_to_one) {
  RandomText random(5, U"abcde");
  std::string text;
  for (int word = 0; word < 400; ++word) {
    text += to_utf8(random.letters(1)) + (random.below(3) == 0 ? " a " : " ");
  }
  const Lexicon lexicon =
      lexicon_with(image_of("a\nb\nc\nd\ne\n", "", {.corpus = {folder.write("random", text)}}));
  ranking::WordModel model(lexicon.dictionaries()[0], false);
  for (ranking::Token first = 1; first <= 5; ++first) {
    for (ranking::Token second = 1; second <= 5; ++second) {
      double total = 0;
      for (ranking::WordId word = 0; word < 5; ++word) {
        const int surprise = model.context()->surprise(first, second, ranking::token_of(word));
        total += std::exp(-ranking::to_nats(model.vocabulary()->cost(word) + surprise));
      }
      BOOST_TEST(total == 1.0, boost::test_tools::tolerance(0.1));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_letter_model_is_a_distribution_that_prefers_the_dictionary) {
  Suggester suggester = suggester_for("ab\naab\nabb\nb\nba\n");
  double total = 0;
  for (const std::u32string& text : all_strings(U"ab", 9)) {
    total += std::exp(-suggester.letter_cost(to_utf8(text)).value_or(0));
  }
  BOOST_TEST(total == 1.0, boost::test_tools::tolerance(0.1));
  BOOST_TEST(suggester.letter_cost("Aab").value_or(0) < suggester.letter_cost("bba").value_or(0));
  BOOST_TEST(!suggester_for("").letter_cost("ab"));
}

BOOST_AUTO_TEST_CASE(counts_add_no_words_and_serve_capitalised_entries) {
  const Lexicon lexicon = lexicon_with(
      image_of("Berlin\nMerlin\nverlin\n", "de", {.counts = {{"merlin", 90}, {"perlin", 500}}}));
  Suggester suggester(lexicon);
  BOOST_TEST(!lexicon.accepts("perlin"));
  BOOST_TEST(best_for(suggester, "Perlin") == "Merlin");
  BOOST_TEST(best_for(suggester, "Berlinn") == "Berlin");
}

BOOST_AUTO_TEST_CASE(a_corpus_gives_the_same_bytes_however_it_was_saved) {
  const auto compiled = [&](std::string_view name, std::string_view text) {
    return image_of("żółw\nje\n", "pl", {.corpus = {folder.write(name, text)}}).serialize();
  };
  const std::string clean = compiled("clean", "Żółw je\n\nje żółw\n");
  BOOST_TEST((clean == compiled("windows", "\uFEFFŻółw je\r\n\r\nje z\u0307o\u0301łw")));
  BOOST_TEST(
      (clean == compiled("wide", "\xFF\xFE" + encode_text("Żółw je\n\nje żółw\n", {"UTF-16LE"}))));
}

BOOST_AUTO_TEST_CASE(useless_sources_are_reported) {
  std::string warnings;
  WordSet words;
  words.add("word");
  DictionaryImage image = words.to_image("en");
  attach_models(
      image, {.counts = {{"other", 1}}, .corpus = {folder.write("image", std::string(99, '\0'))}},
      {.on_warning = [&](const std::string& warning) { warnings += warning + "\n"; }});
  BOOST_TEST(contains(warnings, "image: not plain text"));
  BOOST_TEST(contains(warnings, "no counted word"));
  BOOST_TEST(
      contains(error_message([&] { attach_models(image, {.corpus = {"absent"}}, {}); }), "absent"));
}

BOOST_AUTO_TEST_CASE(resemblance_favours_the_same_start_end_and_letters) {
  ranking::WordModel model(lexicon_with(image_of("abcdeéx\n")).dictionaries()[0], false);
  const ranking::Resemblance resemblance(model.channel(), U"abcde");
  const auto cost = [&](std::u32string_view word) { return resemblance.adjustment(word, 40); };
  BOOST_TEST(cost(U"abcxde") < cost(U"axbcde"));
  BOOST_TEST(cost(U"abcdxe") < cost(U"abcdex"));
  BOOST_TEST(cost(U"abcade") < cost(U"abcxde"));
  BOOST_TEST(cost(U"abcxdé") == cost(U"abcxde"));
  BOOST_TEST(cost(U"abcdé") <= cost(U"abcdee"));
}

BOOST_AUTO_TEST_CASE(a_model_of_a_later_version_is_refused_with_advice) {
  DictionaryImage image = image_of("bark\t5\n");
  std::string section(image.section(ranking::kVocabularySection).value_or(""));
  BOOST_TEST_REQUIRE(section.at(0) == 1);
  section[0] = 2;
  image.set_section(ranking::kVocabularySection, section);
  const std::string message =
      error_message([&] { Suggester(lexicon_with(image)).suggest("barx", {}, 1); });
  BOOST_TEST(message.starts_with("test.emd: vocabulary: format version 2"), message);
  BOOST_TEST(message.ends_with("upgrade Emend"), message);
}

BOOST_AUTO_TEST_CASE(context_stops_at_the_sentence) {
  const auto nearby = [](std::string_view before, std::string_view after) {
    const ranking::NearbyWords words(before, after);
    std::string text;
    for (const std::u32string& word : words.before) text.insert(0, "<" + to_utf8(word) + ">");
    for (const std::u32string& word : words.after) text += "[" + to_utf8(word) + "]";
    return text;
  };
  BOOST_TEST(nearby("One, two (Don’t) ", ", 'four' five six") == "<two><don't>[four][five]");
  BOOST_TEST(nearby("It ended. The ", " end. More") == "<><the>[end][]");
  BOOST_TEST(nearby("", "") == "");
  BOOST_TEST(nearby(std::string(5000, ' ') + "far ", "") == "<far>");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
