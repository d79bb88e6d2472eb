// The lists are as Hunspell 1.7, Aspell 0.60, cspell 8 and codespell 2.2 write or read them.

#include "cli/checked_project.h"

namespace emend::test {
namespace {

struct SwitchingUser : CheckedProject {
  std::string flagged_with(std::string_view list, std::string_view text,
                           const std::string& options = "-d en_US") const {
    folder.write("list", list);
    folder.write("text.txt", text);
    const Outcome outcome = check("--format list --words list " + options + " text.txt");
    BOOST_TEST(outcome.errors == "");
    return join(split(outcome.output, '\n'), " ");
  }
};

BOOST_FIXTURE_TEST_SUITE(personal_lists, SwitchingUser)

BOOST_AUTO_TEST_CASE(hunspell_forbids_with_a_star) {
  BOOST_TEST(flagged_with("Zorblax\n*manger\n", "Zorblax zorblax Manger manager") ==
             "zorblax Manger");
}

BOOST_AUTO_TEST_CASE(a_word_takes_the_affixes_of_its_model,
                     *needs("/usr/share/hunspell/en_US.dic")) {
  const std::string list = "frobnicate/create\nglimmick/cat\nquux/nonesuchword\n*glimmick's\n";
  BOOST_TEST(flagged_with(list,
                          "frobnicate Frobnicated frobnicating refrobnicate frobnicateing "
                          "glimmicks glimmicked glimmick's quux quuxes") ==
             "frobnicateing glimmicked glimmick's quuxes");
  BOOST_TEST(run_emend({"suggest", "-n", "1", "--words", "list", "frobnicatng"}, inside()).output ==
             "frobnicatng\tfrobnicating\n");
}

BOOST_AUTO_TEST_CASE(a_model_serves_in_a_code_page_and_in_any_of_the_languages) {
  folder.write("xx_XX.aff", "SET ISO8859-2\nSFX A Y 1\nSFX A ek kami ek\n");
  folder.write("xx_XX.dic", "1\nko\xB3\x65k/A\n");
  folder.write("list", "żółek/kołek\n");
  const Outcome outcome = shell(
      "printf 'żółek\\nżółkami\\nżółekami\\n' |"
      "DICPATH=. XDG_CACHE_HOME=cache emend lookup -d en_GB,xx_XX --words list");
  BOOST_TEST(outcome.output == "1\n1\n0\n", outcome.errors);
}

BOOST_AUTO_TEST_CASE(aspell_has_a_header_and_by_default_the_code_page_of_its_language) {
  const std::string text = "Zorblax naïvité personal ws";
  BOOST_TEST(flagged_with("personal_ws-1.1 en 2 \nZorblax\nna\xEFvit\xE9\n", text) == "ws");
  BOOST_TEST(flagged_with("personal_ws-1.1 en 2 utf-8\nZorblax\nnaïvité\n", text) == "ws");
  BOOST_TEST(flagged_with("personal_ws-1.1 en 2 \rZorblax\rnaïvité\r", text) == "ws");
  BOOST_TEST(flagged_with("personal_ws-1.1 pl 1 iso8859-2\nZorbl\xB1x\n", "Zorbląx") == "");
}

BOOST_AUTO_TEST_CASE(cspell_has_comments_and_marks) {
  BOOST_TEST(flagged_with("# Names\nzorblax # ours\n\n!simply\n~Glimmo\n*frobz*\n*wibbo\nquuxo*\n",
                          "Zorblax simply Glimmo frobz wibbo quuxo blarn") == "simply blarn");
}

BOOST_AUTO_TEST_CASE(the_words_that_codespell_ignores_are_no_typos) {
  BOOST_TEST(flagged_with("teh\nrecieve\n", "Teh teh TEH recieve recieved", "--only typos") ==
             "recieved");
}

BOOST_AUTO_TEST_CASE(a_link_makes_another_checkers_list_ones_own) {
  home.write(".aspell.en.pws", "personal_ws-1.1 en 1 \nZorblax\n");
  const Outcome outcome = shell(
      "mkdir ~/emend && ln -s ~/.aspell.en.pws ~/emend/words.txt;"
      "printf '*Glimmo\\n#\\n' | emend -a >/dev/null; echo Zorblax Glimmo Quuxo | emend -l");
  BOOST_TEST(outcome.output == "Quuxo\n", outcome.errors);
  BOOST_TEST(home.read(".aspell.en.pws") == "personal_ws-1.1 en 1 \nZorblax\nGlimmo\n");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace
}  // namespace emend::test
