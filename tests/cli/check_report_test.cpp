#include <nlohmann/json.hpp>

#include "cli/checked_project.h"

namespace emend::test {

BOOST_FIXTURE_TEST_SUITE(check_reports, CheckedProject)

BOOST_AUTO_TEST_CASE(text_puts_typos_first_and_groups_unknown_words) {
  folder.write("a.txt", "Qzxvkk is here.\n\tWe 日本\trecieve Qzxvkk.\n");
  folder.write("b.txt", "Qzxvkk Qzxvkk Qzxvkk\n");
  folder.write("c.txt", "Fine.\n");
  folder.write("emend.toml", "words = ['日本']");
  const Outcome outcome = check("-n 1 .");
  const std::vector<std::string_view> lines = split(outcome.output, '\n');
  BOOST_REQUIRE_EQUAL(lines.size(), 7U);
  BOOST_TEST(lines[0] == "a.txt:2:8: typo: recieve → receive");
  BOOST_TEST(lines[1] == "    2 | We 日本    recieve Qzxvkk.");
  BOOST_TEST(lines[2] == R"(      |            ^^^^^^^ "recieve" is a typo. [spelling])");
  BOOST_TEST(lines[3].starts_with("a.txt:1:1: unknown: Qzxvkk"));
  BOOST_TEST(lines[6] == "      = 5 times; also at a.txt:2:16, b.txt:1:1, b.txt:1:8 and 1 more");
  BOOST_TEST(outcome.errors == "1 typo and 5 unknown words in 2 of 3 files.\n");
  BOOST_TEST(outcome.status == 1);
  BOOST_TEST(flagged("--only typos .") == "recieve");
  BOOST_TEST(check("c.txt").status == 0);
  BOOST_TEST(check("c.txt").output.empty());
}

BOOST_AUTO_TEST_CASE(a_long_line_is_cut_around_the_word) {
  std::string words;
  for (int count = 0; count < 5000; ++count) words += "word ";
  const std::string output = check("-", words + "recieve " + words).output;
  const std::vector<std::string_view> lines = split(output, '\n');
  BOOST_REQUIRE_EQUAL(lines.size(), 3U);
  BOOST_TEST(lines[0].starts_with("-:1:25001: typo"));
  BOOST_TEST((lines[1].size() < 120 && lines[1].ends_with("…")));
  BOOST_TEST(lines[1].find("recieve") - (std::size("…") - 2) == lines[2].find('^'));
}

BOOST_AUTO_TEST_CASE(json_counts_stored_bytes) {
  folder.write("a.txt", "\uFEFFFine café.\r\nWe recieve it.\r\n");
  BOOST_TEST(check("--format json -n 1 a.txt").output ==
             R"({"path":"a.txt","line":2,"column":4,"offset":19,"length":7,"word":"recieve",)"
             R"("kind":"typo","suggestions":["receive"],"rule":"spelling",)"
             R"("message":"\"recieve\" is a typo."})"
             "\n");
}

BOOST_AUTO_TEST_CASE(sarif_has_regions_fixes_and_errors) {
  folder.write("a b#.txt", "🙂 We recieve it.\n");
  const Outcome outcome = check("--format sarif . absent.txt");
  BOOST_TEST(outcome.status == 2);
  const nlohmann::json run = nlohmann::json::parse(outcome.output).at("runs").at(0);
  const nlohmann::json result = run.at("results").at(0);
  const auto at = [](const nlohmann::json& json, const std::string& pointer) {
    return json.at(nlohmann::json::json_pointer(pointer)).dump();
  };
  BOOST_TEST(at(result, "/ruleId") == "\"typo\"");
  BOOST_TEST(at(result, "/locations/0/physicalLocation") ==
             R"({"artifactLocation":{"uri":"a%20b%23.txt"},"region":{"endColumn":13,"endLine":1,)"
             R"("snippet":{"text":"recieve"},"startColumn":6,"startLine":1}})");
  BOOST_TEST(at(result, "/fixes/0/artifactChanges/0/replacements/0/insertedContent/text") ==
             "\"receive\"");
  BOOST_TEST(at(run, "/invocations/0/executionSuccessful") == "false");
  BOOST_TEST(at(nlohmann::json::parse(check("--format sarif -", "Fine.").output),
                "/runs/0/results") == "[]");
}

BOOST_AUTO_TEST_CASE(text_from_files_stays_text) {
  folder.write("a,b:%\n<i>\x1B.txt", "We \x1B[2J <script>&\" \u202E recieve it.\n");
  BOOST_TEST(
      check("--format github -n 1 .").output ==
      "::error file=a%2Cb%3A%25%0A<i>␛.txt,line=1,col=22,endColumn=28,title=Emend spelling (typo)::"
      "\"recieve\" is a typo. Suggestions: receive.\n");
  for (const std::string format : {"text", "json", "sarif", "html"}) {
    const std::string output = check("--format " + format + " .").output;
    BOOST_TEST((contains(output, "recieve") && !contains(output, '\x1B')), format);
  }
  const std::string html = check("--format html .").output;
  BOOST_TEST(contains(html, "&#60;script&#62;&#38;&#34; \uFFFD <mark>recieve</mark>"));
  BOOST_TEST((!contains(html, "<script") && !contains(html, "<i>")));
}

BOOST_AUTO_TEST_CASE(colour_is_asked_for) {
  BOOST_TEST(contains(check("--color always -", "recieve").output, "\x1B[1;31mrecieve\x1B[0m"));
}

BOOST_AUTO_TEST_CASE(output_is_the_same_on_any_number_of_threads, *uses_threads()) {
  for (int index = 0; index < 40; ++index) {
    folder.write(std::to_string(index % 7) + "/" + std::to_string(index) + ".md",
                 "We recieve Qzxvkk and a numbr.\n");
  }
  const std::string output = check("-j1 .").output;
  BOOST_TEST(contains(output, "6/34.md:1:4: typo: recieve"));
  BOOST_TEST(check("-j5 .").output == output);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
