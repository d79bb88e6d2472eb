#include "cli/checked_project.h"

namespace emend::test {

BOOST_FIXTURE_TEST_CASE(an_option_without_effect_says_so, CheckedProject) {
  folder.write("list.txt", "cat\ncot\n");
  const struct {
    const char* command;
    const char* option;
    const char* remedy;
  } cases[] = {
      {"words -d list.txt --metric osa", "--metric", "--near cat"},
      {"distance ab ba --transposition 2", "--transposition", "--metric osa"},
      {"distance ab ba --metric hamming --insertion 2", "--insertion", "--metric osa"},
      {"find cat list.txt --metric osa", "--metric", "-k 1"},
      {"find cat list.txt --base 10", "--base", "--algorithm rabin-karp"},
      {"find cat list.txt --format json -C 1", "-C", "--format text"},
  };
  for (const auto& [command, option, remedy] : cases) {
    const Outcome idle = shell(std::string("emend ") + command);
    BOOST_TEST(idle.status == 0);
    BOOST_TEST(contains(idle.errors, std::string(option) + " has no effect"), command);
    BOOST_TEST(shell(std::string("emend ") + command + " " + remedy).errors == "");
  }
}

BOOST_FIXTURE_TEST_CASE(patch_takes_a_name_that_ends_in_a_space, CheckedProject) {
  folder.write("notes ", "We will recieve the parts on Monday.\n");
  BOOST_TEST(shell("emend check --type txt --diff 'notes ' | patch -p1").status == 0);
  BOOST_TEST(folder.read("notes ") == "We will receive the parts on Monday.\n");
}

BOOST_FIXTURE_TEST_CASE(personal_words_may_share_a_line, CheckedProject) {
  folder.write("mine.txt", "Zorvex,Kubelet\nQuenby Yolvar\n");
  folder.write("a.txt", "We met Zorvex, Kubelet, Quenby, Yolvar and Brizzik.\n");
  BOOST_TEST(flagged("--words mine.txt a.txt") == "Brizzik");
}

}  // namespace emend::test
