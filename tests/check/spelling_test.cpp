#include <random>

#include "catalog/catalog.h"
#include "check/checker.h"
#include "check/classify/slip_shape.h"
#include "common/environment.h"
#include "dictionary/word_set.h"
#include "distance/distance.h"
#include "support/strings.h"
#include "unicode/code_points.h"

using namespace emend;

namespace {

// Each finding as "word?" if unknown, "word>first" if a typo, and "word>first!" if fixable.
std::string verdicts_on(const std::string& text, std::string_view format = "txt") {
  static Checker checker(
      std::make_shared<CheckSettings>(CheckSettings{open_lexicon({"en_US"}, {})}));
  std::vector<std::string> verdicts;
  for (const Finding& finding : checker.check(text, *find_format(format), {})) {
    verdicts.push_back(finding.kind != FindingKind::kTypo
                           ? finding.word + "?"
                           : finding.word + ">" + finding.suggestions.at(0).text +
                                 (finding.safety == FixSafety::kSafe ? "!" : ""));
  }
  verdicts.erase(std::unique(verdicts.begin(), verdicts.end()), verdicts.end());
  return join(verdicts, " ");
}

std::string times(int count, std::string_view text) { return join(std::vector(count, text), " "); }

}  // namespace

BOOST_AUTO_TEST_CASE(a_slip_is_a_typo_and_a_clear_one_is_fixable) {
  BOOST_TEST(verdicts_on("The temperatrue rose slghtly.") ==
             "temperatrue>temperature! slghtly>slightly!");
  BOOST_TEST(verdicts_on("Teh end is near.").starts_with("Teh>The"));
  BOOST_TEST(verdicts_on("We live in london now.") == "london>London");
  BOOST_TEST(verdicts_on("THe end is waaaay off.") == "THe>The waaaay?");
}

BOOST_AUTO_TEST_CASE(names_jargon_and_other_varieties_are_unknown) {
  BOOST_TEST(verdicts_on("Ask Strandmark to initialise the sysctl with ZQX.") ==
             "Strandmark? initialise? sysctl? ZQX?");
  BOOST_TEST(verdicts_on("Two PhDs met Çelik at a pre-war café, naïvely.") == "Çelik?");
  BOOST_TEST(verdicts_on("It is undecoded and retryable.") == "undecoded? retryable?");
}

BOOST_AUTO_TEST_CASE(technical_and_academic_english_is_accepted) {
  BOOST_TEST(verdicts_on("We precompute injective encodings, de facto and ad\nhoc.") == "");
  BOOST_TEST(verdicts_on("The scheduler's queue is the de-facto standard.") == "");
  BOOST_TEST(verdicts_on("It is de\n\nfacto.").ends_with("facto?"));
}

BOOST_AUTO_TEST_CASE(pieces_of_words_are_no_typos) {
  BOOST_TEST(verdicts_on("He left \"[b]ecause\" of believ[ing] in categor(y/ies).") == "");
  BOOST_TEST(verdicts_on("Build it with -Wconversion and -lcrypto.") == "");
  BOOST_TEST(verdicts_on("log(\"We have copied %d librar%s today\", count, ending);", "c") == "");
  BOOST_TEST(verdicts_on("use('Symfony\\Component\\Formatter');", "php") == "");
  BOOST_TEST(verdicts_on("The block is free'd and we were talkin' about it.") == "free'd? talkin?");
  BOOST_TEST(verdicts_on("We will recieve(s) it.") == "recieve>receive");
}

BOOST_AUTO_TEST_CASE(credits_and_quoted_typos_are_no_typos) {
  for (const char* text :
       {"Thanks to Karl Thier for this.", "Written by Mei Teh.", "Ana fliter <ana@example.org>",
        "We did not recieve [sic] it.", "In the help: recieve -> receive",
        "Fix the typo \"recieve\" in the help."}) {
    BOOST_TEST(!contains(verdicts_on(text), '>'), text);
  }
  BOOST_TEST(verdicts_on("Thanks for that, we recieve it.") == "recieve>receive!");
}

BOOST_AUTO_TEST_CASE(accepting_a_word_makes_no_typo_of_another) {
  const std::string text = "We ask the zorblax and the zorblaxs, but not the zorblxa, of PostCSS.";
  CheckSettings settings{open_lexicon({"en_US"}, {})};
  WordSet personal;
  for (const char* word : {"zorblax", "postcss"}) personal.add(word);
  settings.lexicon.add_personal(personal.to_dictionary("en", "personal"));
  Checker checker(std::make_shared<CheckSettings>(std::move(settings)));
  std::vector<std::string> unknown;
  for (const Finding& finding : checker.check(text, *find_format("txt"), {})) {
    BOOST_TEST((finding.kind == FindingKind::kUnknown), finding.word);
    unknown.push_back(finding.word);
  }
  BOOST_TEST(join(unknown, " ") == "zorblaxs zorblxa");
}

BOOST_AUTO_TEST_CASE(the_search_for_a_word_one_edit_away_agrees_with_the_distance) {
  std::mt19937 random(1);
  const auto draw = [&] {
    std::string word(1 + random() % 5, ' ');
    for (char& letter : word) letter = "abcd"[random() % 4];
    return word;
  };
  std::vector<std::string> words(12);
  std::ranges::generate(words, draw);
  WordSet set;
  for (const std::string& word : words) set.add(word);
  const SharedDictionary dictionary = set.to_dictionary("en", "test");
  for (int round = 0; round < 500; ++round) {
    const std::string typed = draw();
    const bool is_near = std::ranges::any_of(words, [&](const std::string& word) {
      return edit_distance(to_utf32(typed), to_utf32(word), Metric::kOsa, 1).has_value();
    });
    BOOST_TEST(has_word_within_one_edit(dictionary->words(), typed) == is_near, typed);
  }
}

BOOST_AUTO_TEST_CASE(names_from_standard_libraries_are_no_typos) {
  BOOST_TEST(verdicts_on("fflush(out); lseek(fd); FTRUNCATE(fd); std::wstring recieved;", "cpp") ==
             "recieved>received");
}

BOOST_AUTO_TEST_CASE(a_plain_slip_stays_a_typo_when_it_is_pasted) {
  BOOST_TEST(verdicts_on(times(40, "It is the granchild of the root.")).starts_with("granchild>"));
  BOOST_TEST(verdicts_on(test::repeated("doesnt\n", 300)) == "doesnt>doesn't!");
  BOOST_TEST(verdicts_on(times(30, "You will recieve it.")) == "recieve>receive!");
}

BOOST_AUTO_TEST_CASE(keys_and_lone_values_of_data_are_not_fixed) {
  for (const char* json : {R"({"recieve": "a b"})", R"(["a b", "recieve", "c"])"}) {
    BOOST_TEST(verdicts_on(json, "json") == "recieve>receive");
  }
  BOOST_TEST(verdicts_on("a: b c\nrecieve: d\n", "yaml") == "recieve>receive");
  BOOST_TEST(verdicts_on(R"({"a": "You will recieve it"})", "json") == "recieve>receive");
}

BOOST_AUTO_TEST_CASE(a_paragraph_starts_a_sentence_with_any_line_end) {
  for (const std::string gap : {"\n\n", "\r\n\r\n", "\r\r"}) {
    BOOST_TEST(verdicts_on("A title" + gap + "Becuase the end is near, we go.") ==
               "Becuase>Because!");
  }
}

BOOST_AUTO_TEST_CASE(a_risky_fix_is_left_to_the_user) {
  BOOST_TEST(verdicts_on("int total_ammount;", "c") == "ammount>amount");
  BOOST_TEST(verdicts_on("open(\"recieved\")", "py") == "recieved>received");
  BOOST_TEST(verdicts_on("It is seperate\xE9 now.") == "seperate>separate");
  BOOST_TEST(verdicts_on("expect(\"We did not recieve it\")", "py") == "recieve>receive");
  BOOST_TEST(verdicts_on("// We did not recieve it.\nint size;", "c") == "recieve>receive!");
  BOOST_TEST(verdicts_on("// Call recieve to get it.\nint recieve();", "c") == "recieve>receive");
  BOOST_TEST(!contains(verdicts_on("It is set by the --seperator flag and by despatch."), '!'));
  BOOST_TEST(!contains(verdicts_on("As the historian Clive Ponting has it."), '!'));
  BOOST_TEST(!contains(verdicts_on(times(5, "`deque`") + " Two deques.", "md"), '!'));
}
