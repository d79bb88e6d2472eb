#include "cli/checked_project.h"

namespace emend::test {

BOOST_FIXTURE_TEST_SUITE(check_projects, CheckedProject)

BOOST_AUTO_TEST_CASE(paths_are_chosen_by_ignore_files_and_options) {
  folder.write(".git/HEAD", "");
  folder.write(".gitignore", "built.txt\n");
  folder.write("emend.toml", "ignore-paths = ['vendor/']");
  folder.write(".hidden.txt", "qqhidden");
  folder.write("a.txt", "qqplain");
  folder.write("built.txt", "qqbuilt");
  folder.write("image.bin", std::string("\x89PNG\0\0\1\2 qqbinary", 17));
  folder.write("vendor/b.txt", "qqvendor");
  BOOST_TEST(flagged(".") == "qqplain");
  BOOST_TEST(flagged("--hidden --exclude .gitignore --exclude a.* .") == "qqhidden");
  BOOST_TEST(flagged("--no-ignore .") == "qqplain qqbuilt qqvendor");
  BOOST_TEST(flagged("--no-config .") == "qqplain qqvendor");
  BOOST_TEST(flagged("vendor/b.txt built.txt") == "qqbuilt");
  BOOST_TEST(shell("emend check --format list < /dev/null").output == "qqplain\n");
  BOOST_TEST(check("--format list", "qqpiped").output == "qqpiped\n");
}

BOOST_AUTO_TEST_CASE(a_missing_file_is_named_and_the_rest_are_checked) {
  folder.write("b.txt", "recieve");
  const Outcome outcome = check("--format list a.txt b.txt");
  BOOST_TEST(outcome.status == 2);
  BOOST_TEST(outcome.output == "recieve\n");
  BOOST_TEST(outcome.errors == "emend: a.txt: No such file or directory\n");
}

BOOST_AUTO_TEST_CASE(wrong_options_are_errors) {
  folder.write("a.txt", "Fine.");
  for (const char* options :
       {"--type nonsense", "--encoding nonsense", "--baseline absent", "--config absent",
        "--files-from absent", "--diff --format json", "--staged", "-i -", "--fix -", "-d qq_QQ"}) {
    const Outcome outcome = check(std::string(options) + " a.txt");
    BOOST_TEST((outcome.status == 2 && outcome.errors.starts_with("emend: ")), options);
  }
}

BOOST_AUTO_TEST_CASE(lists_of_files_come_in_any_form) {
  using namespace std::string_literals;
  folder.write("a b", "qqone");
  folder.write("c", "qqtwo");
  folder.write("unlisted", "qqthree");
  for (const std::string& list : {"c \n a b"s, "\uFEFFa b\r\n\r\nc\r\n"s, "a b\0c\0"s,
                                  "\xFF\xFE"
                                  "c\0\n\0a\0 \0b\0"s}) {
    BOOST_TEST(check("--format list --files-from -", list).output == "qqone\nqqtwo\n");
  }
  BOOST_TEST(check("--files-from -", "").status == 0);
}

BOOST_AUTO_TEST_CASE(type_and_encoding_overrule_detection) {
  folder.write("a.txt", "`qqcode` qq\xB3");
  BOOST_TEST(flagged("--type md --encoding ISO-8859-2 a.txt") == "qqł");
}

BOOST_AUTO_TEST_CASE(settings_reach_the_checker_and_other_commands) {
  folder.write("emend.toml", "languages = ['en_GB']\nignore-patterns = ['T-\\w+']");
  folder.write("emend-words.txt", "qqproject\n");
  home.write("emend/words.txt", "qqpersonal\n");
  folder.write("docs/a.md", "The colour, color, T-qqticket, qqproject and qqpersonal.\n");
  BOOST_TEST(flagged(".") == "color");
  BOOST_TEST(flagged("-d en_US .") == "colour");
  BOOST_TEST(run_emend({"lookup"}, inside("colour\ncolor\n", "docs")).output == "1\n0\n");
}

BOOST_AUTO_TEST_CASE(directives_hold_in_any_format_and_across_blocks) {
  std::string filler;
  for (int count = 0; count < 100'000; ++count)
    filler += "A line of plain words to fill the blocks.\n";
  const std::string text = "# emend: ignore qqword\n# emend: off\n" + filler +
                           "qqoff\n# emend: on\n# emend: language en_GB\n" + filler +
                           "qqword colour qqleft\n# emend: language default\nflavour\n";
  for (const char* name : {"a.txt", "a.md"}) {
    folder.write(name, text);
    BOOST_TEST(flagged(name) == "qqleft flavour");
  }
  BOOST_TEST(check("--format list -", text).output == "qqleft\nflavour\n");
}

BOOST_AUTO_TEST_CASE(a_language_that_is_not_installed_is_left_alone_and_said) {
  const Outcome outcome = check("--format list -", "qqone\nemend: language qq\nqqtwo\n");
  BOOST_TEST(outcome.output == "qqone\n");
  BOOST_TEST(contains(outcome.errors, "text marked as qq is not checked"));
}

BOOST_AUTO_TEST_CASE(a_baseline_survives_moves_and_shows_what_is_new) {
  folder.write("docs/a b.txt", "We recieve it.\nA numbr here.\n");
  folder.write("other.txt", "One qqother.\n");
  BOOST_TEST(check("--write-baseline known .").status == 0);
  BOOST_TEST(folder.read("known").starts_with("# emend baseline, version 1\n"));
  BOOST_TEST(contains(folder.read("known"), "\ndocs/a%20b.txt numbr "));
  BOOST_TEST(flagged("known") == "");
  folder.write("docs/a b.txt", "An edited numbr.\r\nYou recieve more.\r\n\r\n  We recieve it.\r\n");
  rename(folder.path() / "other.txt", folder.path() / "renamed.txt");
  const Outcome outcome = run_emend({"check", "--baseline", "../known", "--format", "github", ".."},
                                    inside("", "docs"));
  BOOST_TEST(split(outcome.output, '\n').size() == 1U);
  BOOST_TEST(outcome.output.starts_with("::error file=../docs/a b.txt,line=2,col=5,"));

  check("--write-baseline known renamed.txt");
  BOOST_TEST(
      (contains(folder.read("known"), "numbr") && !contains(folder.read("known"), "other.txt")));
}

BOOST_AUTO_TEST_CASE(what_is_no_baseline_is_neither_used_nor_overwritten) {
  folder.write("thesis.txt", "Years of work.\n");
  BOOST_TEST(
      contains(check("--write-baseline thesis.txt .").errors, "thesis.txt:1: not a baseline"));
  BOOST_TEST(folder.read("thesis.txt") == "Years of work.\n");
  folder.write("known", "# emend baseline, version 2\n");
  BOOST_TEST(contains(check("--baseline known .").errors, "upgrade Emend"));
  folder.write("known", "\uFEFF# emend baseline, version 1\r\n\r\n<<<<<<< HEAD\r\n");
  BOOST_TEST(contains(check("--baseline known .").errors, "known:3: expected a path"));
}

BOOST_AUTO_TEST_CASE(init_proposes_frequent_words_but_no_typos) {
  folder.write("a.md",
               "Qzxvkk, qzxvkk and Qzxvkk's colour. Jjwqpz JJWQPZ Jjwqpz. qqrare\n"
               "We recieve, recieve and recieve.\n");
  BOOST_TEST(shell("emend init -d en-gb").status == 0);
  BOOST_TEST(folder.read("emend-words.txt").ends_with("line.\nJjwqpz\nqzxvkk\n"));
  BOOST_TEST(flagged(".") == "qqrare recieve recieve recieve");
  BOOST_TEST(shell("emend init").status == 2);
  BOOST_TEST(shell("emend init --dry-run --min-count 1").output == "qqrare\n");
}

BOOST_AUTO_TEST_CASE(an_empty_value_or_pipe_is_not_taken_in_silence) {
  for (const std::string option : {"--baseline", "--write-baseline", "--config", "--since"}) {
    const Outcome outcome = shell("emend check " + option + " '' .");
    BOOST_TEST(outcome.status == 2);
    BOOST_TEST(contains(outcome.errors, option + ": it is empty"), outcome.errors);
  }
  BOOST_TEST(contains(shell("true | emend check").errors, "standard input is empty"));
  BOOST_TEST(!contains(shell("true | emend check -").errors, "empty"));
}

BOOST_AUTO_TEST_CASE(a_file_does_not_hide_the_language_of_its_name) {
  folder.write("en_US", "zork\n");
  folder.write("qqq", "zork\n");
  BOOST_TEST(shell("echo house | emend lookup").output == "1\n");
  BOOST_TEST(shell("emend dict verify en_US").status == 0);
  BOOST_TEST(shell("echo zork | emend lookup -d ./en_US").output == "1\n");
  BOOST_TEST(shell("echo zork | emend lookup -d qqq").output == "1\n");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
