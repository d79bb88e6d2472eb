#include "catalog/catalog.h"
#include "check/checker.h"
#include "common/environment.h"
#include "support/strings.h"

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
  BOOST_TEST(verdicts_on("We live in london now.") == "london>London");
  BOOST_TEST(verdicts_on("THe end is waaaay off.") == "THe>The waaaay?");
}

BOOST_AUTO_TEST_CASE(names_jargon_and_other_varieties_are_unknown) {
  BOOST_TEST(verdicts_on("Ask Strandmark to initialise the sysctl with ZQX.") ==
             "Strandmark? initialise? sysctl? ZQX?");
  BOOST_TEST(verdicts_on("Two PhDs met Çelik at a pre-war café, naïvely.") == "Çelik?");
  BOOST_TEST(verdicts_on("It is undecoded and retryable.") == "undecoded? retryable?");
}

BOOST_AUTO_TEST_CASE(names_from_standard_libraries_are_no_typos) {
  BOOST_TEST(verdicts_on("fflush(out); lseek(fd); FTRUNCATE(fd); std::wstring recieved;", "cpp") ==
             "recieved>received");
}

BOOST_AUTO_TEST_CASE(what_recurs_is_jargon_unless_it_is_a_known_misspelling) {
  BOOST_TEST(verdicts_on("Use the significend here.").starts_with("significend>"));
  BOOST_TEST(verdicts_on(times(9, "Use the significend here.")) == "significend?");
  BOOST_TEST(verdicts_on(times(30, "You will recieve it.")) == "recieve>receive!");
}

BOOST_AUTO_TEST_CASE(keys_and_lone_values_of_data_are_not_fixed) {
  for (const char* json : {R"({"recieve": "a b"})", R"(["a b", "recieve", "c"])"}) {
    BOOST_TEST(verdicts_on(json, "json") == "recieve>receive");
  }
  BOOST_TEST(verdicts_on("a: b c\nrecieve: d\n", "yaml") == "recieve>receive");
  BOOST_TEST(verdicts_on(R"({"a": "You will recieve it"})", "json") == "recieve>receive!");
}

BOOST_AUTO_TEST_CASE(a_paragraph_starts_a_sentence_with_any_line_end) {
  for (const std::string gap : {"\n\n", "\r\n\r\n", "\r\r"}) {
    BOOST_TEST(verdicts_on("A title" + gap + "Teh end is near.") == "Teh>The!");
  }
}

BOOST_AUTO_TEST_CASE(a_risky_fix_is_left_to_the_user) {
  BOOST_TEST(verdicts_on("int total_ammount;", "c") == "ammount>amount");
  BOOST_TEST(verdicts_on("open(\"recieved\")", "py") == "recieved>received");
  BOOST_TEST(verdicts_on("It is seperate\xE9 now.") == "seperate>separate");
  BOOST_TEST(!contains(verdicts_on(times(5, "`deque`") + " Two deques.", "md"), '!'));
}
