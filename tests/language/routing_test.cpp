// Which language each part of a file is checked in, whichever way the file is checked.

#include <random>

#include "catalog/catalog.h"
#include "common/environment.h"
#include "project/batch/batch.h"
#include "session/document/live_document.h"
#include "support/strings.h"

namespace emend::test {
namespace {

const std::vector<std::string> kMixedParagraphs = {
    "The committee will recieve the report tomorrow, and then it will decide what to do.",
    "Wir haben gestern lange über das neue Programm\ngesprochen und werden es vieleicht kaufen.",
    "Le gouvernement a présenté un nouveau projet pour les écoles de la région.",
    "Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor.",
    "Einleitung",
    "Weitere Beispile",
    "Getting started",
    "She said: “Je ne sais pas pourquoi vous êtes encore dans cette maison.” Then she lefft."};

// Only English and German count as installed.
SharedSettings detecting_settings() {
  const auto settings = std::make_shared<CheckSettings>(CheckSettings{open_lexicon({"en_US"}, {})});
  settings->languages = std::make_shared<LanguageChoices>(false);
  settings->lexicon_for = [english = &settings->lexicon, german = open_lexicon({"de_DE"}, {})](
                              std::string_view tag) -> const Lexicon* {
    return tag.starts_with("en") ? english : tag == "de_DE" || tag == "de" ? &german : nullptr;
  };
  return settings;
}

std::string shuffled_paragraphs(size_t size, std::mt19937& dice) {
  std::string text;
  while (text.size() < size) text += kMixedParagraphs[dice() % kMixedParagraphs.size()] + "\n\n";
  return text;
}

}  // namespace

struct Routing {
  std::string flagged(std::string_view text, const LanguageHints& hints = {},
                      std::string_view format = "md") {
    std::vector<std::string> words;
    const Prose prose = extract_prose(*find_format(format), text);
    for (const Finding& finding : checker.check(prose, {.suggestions = 0}, hints)) {
      words.push_back(finding.word);
    }
    return join(words, " ");
  }

  SharedSettings settings = detecting_settings();
  Checker checker{settings};
};

BOOST_FIXTURE_TEST_SUITE(routing, Routing,
                         *needs("/usr/share/hunspell/de_DE.dic") *
                             needs(build_folder() / "share/emend/languages/detector"))

BOOST_AUTO_TEST_CASE(each_paragraph_gets_its_own_language) {
  BOOST_TEST(flagged(join(kMixedParagraphs, "\n\n")) == "recieve vieleicht Beispile lefft");
  std::vector<std::string> met;
  for (const LanguageUse& use : checker.languages_met()) met.push_back(use.tag + ":" + use.note);
  BOOST_TEST(join(met, "|") ==
             "en_US:|de_DE:|fr_FR:French text is not checked; to check it, install the package "
             "hunspell-fr|la:Latin text, such as lorem ipsum, is not checked");
}

BOOST_AUTO_TEST_CASE(line_ends_and_normal_forms_change_nothing) {
  const std::string text =
      "Wir mu\u0308ssen fu\u0308r die Pru\u0308fung\r\nvieleicht u\u0308ben.\r\n\r\n";
  BOOST_TEST(flagged(text + kMixedParagraphs[0], {}, "txt") == "vieleicht recieve");
}

BOOST_AUTO_TEST_CASE(a_path_is_evidence_and_no_more) {
  BOOST_TEST(flagged("Projet") == "Projet");
  BOOST_TEST(flagged("Projet", {.path = "docs/fr/index.md"}) == "");
  BOOST_TEST(flagged("We recieve teh data", {.path = "src/it/notes.md"}) == "recieve teh");
}

BOOST_AUTO_TEST_CASE(the_text_declares_before_the_editor) {
  BOOST_TEST(flagged("Haus house", {.declared = "de"}) == "house");
  BOOST_TEST(flagged("---\nlang: en\n---\nHaus house", {.declared = "de"}) == "Haus");
}

BOOST_AUTO_TEST_CASE(a_chapter_takes_the_language_of_its_main_file) {
  const ScratchFolder folder;
  folder.write("main.tex",
               "\\documentclass{book}\n\\usepackage[ngerman]{babel}\n\\begin{document}\n");
  folder.write("loop.tex", "% !TeX root = loop.tex\n");
  const LanguageHints hints{.path = folder.path() / "chapter.tex"};
  BOOST_TEST(flagged("% !TeX root = main.tex\nHaus house\n", hints, "tex") == "house");
  BOOST_TEST(flagged("% !TeX root = loop.tex\nHaus house\n", hints, "tex") == "Haus");
  BOOST_TEST(flagged("% !TeX root = gone.tex\nHaus house\n", hints, "tex") == "Haus");
}

BOOST_AUTO_TEST_CASE(blocks_get_what_the_whole_file_gets, *uses_threads()) {
  // Only the start shows that the headings at the end are German.
  const std::string text = repeated(kMixedParagraphs[1] + "\n\n", 20) +
                           repeated(repeated("the house ", 100) + "\n\n", 300) +
                           "Einleitung\n\nWeitere Beispile\n";
  std::vector<std::string> words;
  size_t blocks = 0;
  check_batch({{.path = "long.txt", .settings = settings, .contents = text}},
              {.depth = {.suggestions = 0}, .threads = 2}, [&](const CheckedText& block) {
                ++blocks;
                for (const Finding& finding : block.findings) words.push_back(finding.word);
              });
  BOOST_TEST(blocks > 1);
  BOOST_TEST(join(words, " ") == repeated("vieleicht ", 20) + "Beispile");
  BOOST_TEST(join(words, " ") == flagged(text, {}, "txt"));
}

BOOST_AUTO_TEST_CASE(an_edited_document_gets_what_the_whole_file_gets) {
  std::mt19937 dice(1);
  for (const char* format : {"md", "txt", "rst"}) {
    LiveDocument document(find_format(format), "notes", ColumnUnit{});
    document.replace({}, shuffled_paragraphs(kSurveyedBytes + 4000, dice));
    for (int edit = 0; edit < 8; ++edit) {
      const std::string_view text = document.text().bytes();
      const size_t begin = edit == 4 ? 0 : text.find(' ', dice() % (text.size() - 200));
      // One edit makes the start English alone, which changes what later headings are.
      if (edit == 4) {
        document.replace({}, repeated(kMixedParagraphs[0] + "\n\n", 200));
      } else {
        document.replace({begin, begin + 1}, " " + shuffled_paragraphs(1, dice));
      }
      document.check(checker, {}, {});
      std::vector<std::string> words;
      for (const Mark& mark : document.marks()) words.push_back(mark.entry->word);
      BOOST_TEST(join(words, " ") == flagged(document.text().bytes(), {}, format));
    }
    BOOST_TEST(document.languages().at(0).tag == "en_US");
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
