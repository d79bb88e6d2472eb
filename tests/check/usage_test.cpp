#include <random>

#include "catalog/catalog.h"
#include "check/checker.h"
#include "check/rules/table.h"
#include "check/tokens/byte_runs.h"
#include "common/environment.h"
#include "suggest/fixtures.h"
#include "support/strings.h"
#include "unicode/words.h"

using namespace emend;

namespace {

Checker& english_usage_checker() {
  static Checker checker(
      std::make_shared<CheckSettings>(CheckSettings{open_lexicon({"en_US"}, {})}));
  return checker;
}

std::vector<Finding> usage_findings(Checker& checker, std::string_view text,
                                    std::string_view format) {
  CheckDepth depth;
  depth.wanted = {.typos = false, .unknown = false, .usage = true};
  return checker.check(text, *find_format(format), depth);
}

// Each finding as "rule:word>first".
std::string slips_by(Checker& checker, std::string_view text, std::string_view format = "txt") {
  std::vector<std::string> slips;
  for (const Finding& finding : usage_findings(checker, text, format)) {
    BOOST_TEST((finding.kind == FindingKind::kUsage && finding.safety != FixSafety::kSafe));
    BOOST_TEST(finding.message.ends_with('.'));
    slips.push_back(std::string(finding.rule->name) + ":" + finding.word + ">" +
                    finding.suggestions.at(0).text);
  }
  return join(slips, " ");
}

std::string slips_in(std::string_view text, std::string_view format = "txt") {
  return slips_by(english_usage_checker(), text, format);
}

void expect_slips(std::string_view rule,
                  std::initializer_list<std::pair<std::string_view, std::string_view>> cases) {
  for (const auto& [text, slip] : cases)
    BOOST_TEST(slips_in(text) == std::string(rule) + ":" + std::string(slip));
}

void expect_clean(std::initializer_list<std::string_view> texts, std::string_view format = "txt") {
  for (const std::string_view text : texts)
    BOOST_TEST(slips_in(text, format) == "", text << ": " << slips_in(text, format));
}

Checker checker_with(const DictionaryImage& image) {
  return Checker(std::make_shared<CheckSettings>(CheckSettings{test::lexicon_with(image)}));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(usage_rules)

BOOST_AUTO_TEST_CASE(a_wrong_word_is_corrected_in_its_own_case) {
  BOOST_TEST(slips_in("Their going to loose there keys.") ==
             "wrong-word:Their>They're wrong-word:loose>lose wrong-word:there>their");
  expect_slips("wrong-word", {{"This one is bigger then the other one.", "then>than"},
                              {"I think its a good idea.", "its>it's"},
                              {"The dog wagged it’s tail and ran.", "it’s>its"},
                              {"We could of gone home.", "of>have"},
                              {"We got a letter form the bank.", "form>from"},
                              {"She is one of he best players.", "he>the"},
                              {"I do not no what to say.", "no>know"},
                              {"They past the test last week.", "past>passed"},
                              {"We cant read it.", "cant>can't"}});
  expect_clean({"They're going to lose their keys.", "We could, of course, stay at home.",
                "Fill in the form and then send it.", "Write \"their\" going to the end.",
                "He wrote to Their Majesties.", "None of the WHEN expressions is true.",
                "It was his wont to walk there."});
}

BOOST_AUTO_TEST_CASE(a_message_says_what_the_other_word_means) {
  const auto findings = usage_findings(english_usage_checker(), "I think its a good idea.", "txt");
  BOOST_TEST(findings.at(0).message == R"("its" is a word, but "it's" (it is) fits better here.)");
}

BOOST_AUTO_TEST_CASE(a_doubled_word_is_found_across_a_line_break) {
  expect_slips("doubled-word",
               {{"The results of of the test are in.", "of of>of"},
                {"The the results are in.", "The the>The"},
                {"We read the\r\nthe results.", "the\r\nthe>the"},
                {"We read the final results results today.", "results results>results"}});
  BOOST_TEST(slips_in("// Reads all of the\n// the results.\n", "c").starts_with("doubled-word:"));
  expect_clean({"She had had enough.", "He said that that was all.", "They flew to Bora Bora.",
                "It is built-in in most cases.", "Users log in in the morning.",
                "Read the\n\nThe end.", "Yes, it is. Is it?", "on     on     off",
                "It went ha ha ha."});
}

BOOST_AUTO_TEST_CASE(an_article_goes_by_sound) {
  expect_slips("article", {{"It took a hour to get there.", "a>an"},
                           {"She went to an university in Spain.", "an>a"},
                           {"It was a FBI case.", "a>an"},
                           {"A apple fell from the tree.", "A>An"},
                           {"He has an car in the city.", "an>a"},
                           {"It is a unusual idea.", "a>an"},
                           {"We use a 8-bit value.", "a>an"},
                           {"It is an one-way street.", "an>a"},
                           {"Plug in an USB drive.", "an>a"}});
  expect_clean({"It took an hour at a university on an FBI case.",
                "It is a European and a NATO plan.", "Run a SQL query or an SQL query.",
                "It was an historic day, or a historic day.", "Add a and b if a is even.",
                "Plan A ended early.", "It was an 18th-century X-ray.",
                "It is an mmap call or an fsync call."});
}

BOOST_AUTO_TEST_CASE(spaces_are_added_removed_and_moved) {
  expect_slips("spacing", {{"He left with out a word.", "with out>without"},
                           {"I want tobe there on Monday.", "tobe>to be"},
                           {"She read th ebook last night.", "th ebook>the book"},
                           {"I did it my self.", "my self>myself"}});
  expect_clean({"Give the file name and the time stamp.", "He went in to see her.",
                "It may be that any one of them can not come."});
}

BOOST_AUTO_TEST_CASE(capitals_are_asked_for_in_running_prose) {
  expect_slips("capital", {{"Then i went home.", "i>I"},
                           {"Yes, i’m sure of it.", "i’m>I’m"},
                           {"The door was open. the cat had left.", "the>The"},
                           {"the cat had left the house.", "the>The"}});
  expect_clean({"Here i is the index, and the value at i must be small.",
                "Take pens, paper, etc. and go home.", "\"Why?\" she asked him again.",
                "Use it, e.g. the first one.", "Install it. npm does the rest.",
                "Wait... it is not over."});
  expect_clean({"# the end is near.\n", "- the first of the items.\n"}, "md");
  expect_clean({"// Reads it. the rest is left.\n"}, "c");
}

BOOST_AUTO_TEST_CASE(an_ordinal_has_the_ending_of_its_number) {
  expect_slips("ordinal", {{"It is the 21th of May.", "21th>21st"},
                           {"She came 12nd in the race.", "12nd>12th"},
                           {"It is the 1,003th time.", "1,003th>1,003rd"}});
  expect_clean(
      {"The 1st, 2nd, 3rd, 11th, 112th and 121st.", "Take the n-1th item.", "He was 12st 7lb."});
}

BOOST_AUTO_TEST_CASE(code_is_not_read_and_markup_parts_the_words_around_it) {
  expect_clean({"long long of of = a an;\nf(\"the the 21th\");\n"}, "c");
  expect_clean({"Add it to `x` to get a `b` item.\n", "```\nthe the 21th\n```\n", "# Of\nOf it\n",
                "| the | the |\n|---|---|\n| a | end |\n"},
               "md");
  expect_clean({"<p>Add it to <code>x</code> to see.</p><p>the</p><p>the</p>"}, "html");
  expect_clean({"Add it to $x$ to get a $n$ item.\n"}, "tex");
  BOOST_TEST(slips_in("It took a *hour* or so.\n", "md") == "article:a>an");
}

BOOST_AUTO_TEST_CASE(a_paragraph_has_the_same_findings_alone_and_among_others) {
  const std::vector<std::string> paragraphs{
      "Their going to loose the", "the end is near.",      "It took a",    "hour to go with",
      "out and then i",           "think its a good idea", "It is bigger", "then that.",
      "We saw of of them."};
  std::mt19937 random(1);
  for (int round = 0; round < 20; ++round) {
    std::vector<std::string> chosen;
    std::vector<std::string> alone;
    for (int count = 0; count < 6; ++count) {
      chosen.push_back(paragraphs[random() % paragraphs.size()]);
      alone.push_back(slips_in(chosen.back()));
    }
    std::erase(alone, "");
    BOOST_TEST(slips_in(join(chosen, round % 2 ? "\n\n" : "\r\n \r\n")) == join(alone, " "));
  }
}

BOOST_AUTO_TEST_CASE(each_language_has_its_own_doubled_words) {
  Checker german = checker_with(test::image_of("die\nund\nFrau\nKatze\nsieht\ngeht\ni\n", "de"));
  BOOST_TEST(slips_by(german, "Die Frau, die die Katze sieht, geht. und i geht 21th.") == "");
  BOOST_TEST(slips_by(german, "Die Frau und und die Katze.") == "doubled-word:und und>und");
}

BOOST_AUTO_TEST_CASE(any_dictionary_with_a_corpus_finds_wrong_words) {
  const test::ScratchFolder folder;
  std::string corpus;
  for (int time = 0; time < 30; ++time) {
    corpus += "Der Hund bellt im Hof. Sie gibt ihm die Hand. Wir sehen den Mond am Himmel. ";
  }
  constexpr std::string_view kWords =
      "der\nHund\nbellt\nim\nHof\nsie\ngibt\nihm\ndie\nHand\nwir\nsehen\nden\nMond\nam\nHimmel\n";
  Checker checker =
      checker_with(test::image_of(kWords, "de", {.corpus = {folder.write("corpus", corpus)}}));
  BOOST_TEST(slips_by(checker, "Der Hand bellt im Hof.") == "wrong-word:Hand>Hund");
  BOOST_TEST(slips_by(checker, "Der Hund bellt im Hof. Sie gibt ihm die Hand.") == "");
  Checker without = checker_with(test::image_of(kWords, "de"));
  BOOST_TEST(slips_by(without, "Der Hand bellt im Hof.") == "");
}

BOOST_AUTO_TEST_CASE(a_struck_digit_or_semicolon_is_a_matter_of_spelling) {
  const auto misspelt = [](std::string_view text) {
    std::vector<std::string> words;
    for (const Finding& finding : english_usage_checker().check(text, *find_format("txt"), {})) {
      BOOST_TEST(finding.rule->name == "spelling");
      words.push_back(finding.word + ">" + finding.suggestions.at(0).text);
    }
    return join(words, " ");
  };
  BOOST_TEST(misspelt("The docum3nt isn;t w8th the peop;e, we;re told.") ==
             "docum3nt>document isn;t>isn't w8th>with peop;e>people we;re>we're");
  BOOST_TEST(misspelt("Use html2text, i18n, log4j, sha1sum, utf8, red;green and a;b.") == "");
}

// The scanner and the counts of uses cut text into runs of bytes, for speed.
BOOST_AUTO_TEST_CASE(no_word_crosses_the_end_of_a_run_of_bytes) {
  test::RandomText random(9, U"abZÉж7_'’-.;( \n\u0301\u00AD中");
  const auto tokens_of = [](std::string_view text, size_t position,
                            std::vector<ByteRange>& tokens) {
    for (auto token = next_token(text, position); token; token = next_token(text, token->end)) {
      tokens.push_back({token->begin, token->end});
    }
  };
  for (int round = 0; round < 2000; ++round) {
    const std::string text = to_utf8(random.letters(random.below(30)));
    std::vector<ByteRange> whole;
    std::vector<ByteRange> by_runs;
    tokens_of(text, 0, whole);
    for_each_byte_run(text, RunRule::kWords, [&](size_t begin, size_t end) {
      tokens_of(std::string_view(text).substr(0, end), begin, by_runs);
    });
    BOOST_REQUIRE_MESSAGE(whole == by_runs, text);
  }
}

BOOST_AUTO_TEST_SUITE_END()
