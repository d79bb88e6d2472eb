#include <nlohmann/json.hpp>

#include "cli/checked_project.h"

namespace emend::test {
namespace {

struct UsageProject : CheckedProject {
  // The rule of each finding, parted by spaces.
  std::string rules(const std::string& arguments) const {
    std::vector<std::string> names;
    const Outcome outcome = check("--format json " + arguments);
    for (const std::string_view line : split(outcome.output, '\n')) {
      names.push_back(nlohmann::json::parse(line).at("rule"));
    }
    return join(names, " ");
  }

  static constexpr std::string_view kText = "It took a hour to recieve the the letter.\n";
  std::filesystem::path letter = folder.write("letter.md", kText);
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(check_usage, UsageProject)

BOOST_AUTO_TEST_CASE(usage_is_reported_unless_only_typos_or_a_list_is_asked_for) {
  BOOST_TEST(rules("letter.md") == "article spelling doubled-word");
  BOOST_TEST(rules("--only usage letter.md") == "article doubled-word");
  BOOST_TEST(rules("--only typos,usage letter.md") == "article spelling doubled-word");
  BOOST_TEST(rules("--only typos letter.md") == "spelling");
  BOOST_TEST(flagged("letter.md") == "recieve");
}

BOOST_AUTO_TEST_CASE(a_rule_is_switched_off_for_a_project_or_a_stretch) {
  folder.write("off.md", "<!-- emend: off article -->\n\n" + std::string(kText) +
                             "\n<!-- emend: on article -->\n\nIt took a hour.\n");
  BOOST_TEST(rules("off.md") == "spelling doubled-word article");
  folder.write("emend.toml", "[rules]\ndoubled-word = false\n");
  BOOST_TEST(rules("letter.md") == "article spelling");
}

BOOST_AUTO_TEST_CASE(a_baseline_hides_usage_findings) {
  check("--write-baseline known.txt letter.md");
  BOOST_TEST(rules("--baseline known.txt letter.md") == "");
  folder.write("letter.md", std::string(kText) + "It is the 21th.\n");
  BOOST_TEST(rules("--baseline known.txt letter.md") == "ordinal");
}

BOOST_AUTO_TEST_CASE(only_unsafe_fixes_change_usage) {
  check("--fix letter.md");
  BOOST_TEST(shell("cat letter.md").output == "It took a hour to receive the the letter.\n");
  check("--fix --unsafe-fixes letter.md");
  BOOST_TEST(shell("cat letter.md").output == "It took an hour to receive the letter.\n");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
