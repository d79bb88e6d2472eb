// Word counts, the model of languages, and locales in paths.

#include <random>

#include "common/environment.h"
#include "language/evidence.h"
#include "language/language_code.h"
#include "language/language_model_writer.h"
#include "support/strings.h"

namespace emend::test {
namespace {

LanguageSample small_language(const std::string& code, std::string_view words) {
  LanguageSample sample{{code, "Name of " + code, {code + "_XX"}}};
  for (const std::string_view word : split(words, ' ')) {
    sample.words.push_back(
        {std::string(word), 0.05 / static_cast<double>(sample.words.size() + 1)});
  }
  return sample;
}

const std::string& small_model() {
  static const std::string bytes = write_language_model(
      {small_language("en", "the of and with this that which would through thought"),
       small_language("de", "der die und nicht für schön zwischen schnell sprechen zeitung"),
       small_language("ru", "и не что это было когда между хорошо")});
  return bytes;
}

std::string best_language(const LanguageModel& model, std::string_view text) {
  WordWeigher weigher(model);
  Evidence evidence;
  evidence.add(text, {}, weigher);
  const LanguageScores scores = evidence.scores();
  const auto known = std::span(scores).first(model.languages().size());
  return model.languages()[std::ranges::min_element(known) - known.begin()].code;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(model)

BOOST_AUTO_TEST_CASE(counts_come_back_within_seven_percent) {
  const std::vector<WordCount> given{{"und", 0.03}, {"über", 2e-3}, {"überall", 1e-8}, {"a", 1e-4}};
  const DictionaryFile file(write_word_counts(given, "a source").serialize(), "counts");
  const std::vector<WordCount> read = read_word_counts(file);
  BOOST_TEST(file.property(kCountsProperty) == "a source");
  BOOST_REQUIRE(read.size() == given.size());
  for (const WordCount& each : given) {
    const auto found = std::ranges::find(read, each.word, &WordCount::word);
    BOOST_REQUIRE(found != read.end());
    BOOST_TEST(std::abs(found->count / each.count - 1) < 0.07);
  }
}

BOOST_AUTO_TEST_CASE(words_and_letters_both_tell_the_language) {
  const LanguageModel model(small_model(), "model");
  BOOST_TEST(best_language(model, "This and that") == "en");
  BOOST_TEST(best_language(model, "SCHÖN und schnell") == "de");
  BOOST_TEST(best_language(model, "fur schon") == "de");
  BOOST_TEST(best_language(model, "что было") == "ru");
  BOOST_TEST(best_language(model, "ქართული ენა") == "und");
  BOOST_TEST(best_language(model, "the der/die und_nicht --schnell zwischen() with") == "en");
  BOOST_TEST(model.languages()[model.find("de-AT")].name == "Name of de");
  BOOST_TEST(model.find("fr") == kOtherLanguage);
}

BOOST_AUTO_TEST_CASE(a_damaged_model_is_refused_or_only_guesses_badly) {
  const std::string& sound = small_model();
  std::mt19937 dice(1);
  size_t refused = 0;
  for (int round = 0; round < 300; ++round) {
    std::string bytes = sound;
    for (int fault = 0; fault < 20; ++fault) bytes[dice() % 2000] = static_cast<char>(dice());
    const std::string message = error_message(
        [&] { best_language(LanguageModel(bytes, "model"), "the schön что unbekannt"); });
    BOOST_TEST((message.empty() || message.starts_with("model")));
    refused += !message.empty();
  }
  BOOST_TEST((refused > 0 && refused < 300));
  BOOST_TEST(
      contains(error_message([&] { LanguageModel(sound.substr(0, 999), "model"); }), "model"));
}

BOOST_AUTO_TEST_CASE(a_path_may_name_a_locale) {
  const std::pair<std::string_view, std::string_view> cases[] = {
      {"locales/fr.json", "fr"},
      {"docs/de/guide.md", "de"},
      {"README.es.md", "es"},
      {"README.pt-BR.md", "pt_BR"},
      {"src/messages_fr_CA.properties", "fr_CA"},
      {"res/values-pt-rBR/strings.xml", "pt_BR"},
      {"nl.lproj/Main.strings", "nl"},
      {"de/README_RU.md", "ru"},
      {"sr@latin/help.page", "sr_Latn"},
      {"tools/report.pl", ""},
      {"bin/doc/main.cs", ""},
      {"-", ""},
      {"", ""}};
  for (const auto& [path, locale] : cases) BOOST_TEST(locale_in_path(path) == locale);
}

BOOST_AUTO_TEST_CASE(varieties_share_a_code) {
  BOOST_TEST(language_code("pt-BR") == "pt");
  BOOST_TEST(language_code("sr_RS") == "sr");
  BOOST_TEST(language_code("sr_Latn_RS") == "hr");
  BOOST_TEST(language_code("no") == "nb");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
