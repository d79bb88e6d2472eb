#include "cli/git_project.h"

namespace emend::test {

BOOST_FIXTURE_TEST_SUITE(check_with_git, GitProject, *needs("/usr/bin/git"))

BOOST_AUTO_TEST_CASE(since_checks_new_lines_and_new_files) {
  using namespace std::string_literals;
  folder.write("docs/a.txt", "++ qqfirst\nOne qqold line.\nTwo qqmiddle.\nThree qqlast.");
  folder.write("docs/ż \"b\".txt", "qqquoted\n");
  folder.write("wide.txt", "\xFF\xFEq\0q\0w\0i\0d\0e\0"s);
  commit();
  folder.write("untracked.txt", "qquntracked\n");
  BOOST_TEST(flagged("--since HEAD~1") == "qqfirst qqlast qqquoted qquntracked qqwide");
  BOOST_TEST(flagged("--since HEAD~1 docs/a.txt") == "qqfirst qqlast");
  BOOST_TEST(shell("cd docs; emend check --format list --since HEAD~1").output ==
             "qqfirst\nqqlast\nqqquoted\n");
  BOOST_TEST(contains(check("--since absent").errors, "git knows no revision 'absent'"));
  BOOST_TEST(check("--since=--output=x").status == 2);
}

BOOST_AUTO_TEST_CASE(lines_are_counted_as_git_counts_them) {
  folder.write("b.txt", "One\rqqold\n");
  commit();
  folder.write("b.txt", "One\rqqold\nqqnew\n");
  BOOST_TEST(flagged("--since HEAD") == "qqnew");
}

BOOST_AUTO_TEST_CASE(since_leaves_out_renames_and_the_other_branch) {
  git("branch topic");
  folder.write("docs/a.txt", "One old line.\nTwo qqmiddle.\nThree.\n");
  commit();
  git("checkout -q topic && git mv docs/a.txt docs/b.txt");
  BOOST_TEST(flagged("--since main") == "");
}

BOOST_AUTO_TEST_CASE(staged_checks_what_will_be_committed) {
  folder.write("docs/a.txt", "One qqold line.\nWe recieve it.\nThree.\n");
  git("add -A");
  const std::string working = "qqunstaged\nOne qqold line.\nWe receive it.\nThree.\n";
  folder.write("docs/a.txt", working);
  BOOST_TEST(flagged("--staged") == "recieve");
  BOOST_TEST(contains(check("--staged --fix").errors, "has changes that are not staged"));
  BOOST_TEST(folder.read("docs/a.txt") == working);
}

BOOST_AUTO_TEST_CASE(only_changed_lines_are_fixed) {
  folder.write("b.txt", "We recieve it.\n");
  commit();
  folder.write("b.txt", "We recieve it.\nYou recieve it.\n");
  git("add -A");
  const Outcome outcome = check("--staged --fix");
  BOOST_TEST(folder.read("b.txt") == "We recieve it.\nYou receive it.\n");
  BOOST_TEST(outcome.status == 1, "the index still has the typo");
  BOOST_TEST(contains(outcome.errors, "stage them"));
  git("add -A");
  BOOST_TEST(check("--staged --fix").status == 0);
}

BOOST_AUTO_TEST_CASE(the_patch_does_what_fix_does) {
  using namespace std::string_literals;
  const std::string gap = "Fine.\nFine.\nFine.\nFine.\n";
  const std::pair<std::string, std::string> files[] = {
      {"a b.txt", "\uFEFFWe recieve a mispelling.\r\nA mispelling.\r\n" + gap + "A mispelling.\n" +
                      gap + gap + "The mispelling"},
      {"c\"\t.txt", "A caf\xE9 may recieve it.\n"},
      {"wide.txt", "\xFF\xFEr\0e\0c\0i\0e\0v\0e\0\n\0"s}};
  for (const auto& [name, bytes] : files) folder.write(name, bytes);
  commit();
  const Outcome patch = check("--diff .");
  BOOST_TEST(patch.status == 1);
  BOOST_TEST(patch.errors.ends_with("Would fix 7 words in 3 files.\n"), patch.errors);
  git("diff --quiet");
  check("--fix .");
  BOOST_TEST(check("--diff .").status == 0);
  git("apply --reverse " + home.write("patch", patch.output).string());
  git("diff --quiet");
}

BOOST_AUTO_TEST_CASE(pre_commit_runs_the_hooks, *needs("/usr/bin/pre-commit")) {
  const std::string hooks = home.path() / "hooks";
  const std::string revision =
      shell("git init -q " + hooks + "; cd " + hooks + "; cp '" + source_folder().string() +
            "/.pre-commit-hooks.yaml' .; git add -A; git commit -qm Hooks; git rev-parse HEAD")
          .output;
  folder.write(".pre-commit-config.yaml",
               "repos:\n- repo: " + hooks + "\n  rev: " + revision +
                   "  hooks:\n  - id: emend\n  - id: emend-fix\n  - id: emend-commit-message\n");
  folder.write("b.txt", "We recieve Qzxvkk.\n");
  folder.write("-notes.txt", "They recieve it.\n");
  folder.write("--diff", "Fine.\n");
  const std::string commit_with_hooks =
      "export PRE_COMMIT_HOME=~/store; pre-commit install -t pre-commit -t commit-msg;"
      " git add -A; git commit -qm ";
  const Outcome stopped = shell(commit_with_hooks + "Hooked");
  BOOST_TEST(stopped.status == 1);
  BOOST_TEST(contains(stopped.errors, "b.txt:1:4: typo: recieve"), stopped.errors);
  BOOST_TEST(folder.read("b.txt") == "We receive Qzxvkk.\n");
  BOOST_TEST(folder.read("-notes.txt") == "They receive it.\n");
  BOOST_TEST(contains(shell(commit_with_hooks + "Recieve").errors, "typo: Recieve"));
  BOOST_TEST(shell(commit_with_hooks + "Receive").status == 0);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
