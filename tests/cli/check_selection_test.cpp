// Which files a run takes, and that a file's findings do not depend on how it was chosen.

#include <random>

#include "cli/git_project.h"

namespace emend::test {
namespace {

// The lines of a JSON report that are about `path`.
std::string findings_about(const std::string& path, const Outcome& outcome) {
  std::string found;
  for (const std::string_view line : split(outcome.output, '\n')) {
    if (line.starts_with("{\"path\":\"" + path + "\"")) found.append(line).append("\n");
  }
  return found;
}

std::string random_sentences(std::mt19937& random, std::string_view line_start) {
  constexpr std::string_view kWords[] = {"the",     "parser", "reads",   "each",   "recieve",
                                         "deques",  "deque",  "Zorvex",  "mutexx", "widht",
                                         "endtime", "value",  "frobber", "lenght", "returns"};
  std::string text;
  for (size_t lines = 1 + random() % 12; lines > 0; --lines) {
    text.append(line_start).append("It");
    // Each line favours some words, so that their counts differ between the files.
    const size_t choices = 5 + random() % (std::size(kWords) - 4);
    for (int word = 0; word < 8; ++word) text.append(" ").append(kWords[random() % choices]);
    text += ".\n";
  }
  return text;
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(check_selection, GitProject, *needs("/usr/bin/git"))

BOOST_AUTO_TEST_CASE(a_file_gets_one_verdict_however_it_is_chosen) {
  std::mt19937 random(14);
  const std::pair<std::string, std::string> files[] = {
      {"a.md", ""}, {"src/b.py", "# "}, {"src/c.c", "// "}, {"docs/deep/d.txt", ""}};
  for (const auto& [name, start] : files) folder.write(name, random_sentences(random, start));
  git("add -A");
  const std::string json = "--format json -n 1 ";
  const Outcome together[] = {check(json + "."), check(json + "--staged"),
                              check(json + "--since HEAD")};
  for (const auto& [name, start] : files) {
    const std::string alone = check(json + name).output;
    BOOST_TEST(!alone.empty());
    for (const Outcome& outcome : together) BOOST_TEST(findings_about(name, outcome) == alone);
  }
}

BOOST_AUTO_TEST_CASE(changed_files_come_from_git) {
  folder.write(".gitignore", "forced.txt\nunlisted.txt\n");
  folder.write(".github/notes.md", "qqhidden\n");
  folder.write("forced.txt", "qqforced\n");
  folder.write("gone/removed.txt", "qqremoved\n");
  folder.write("unlisted.txt", "qqunlisted\n");
  shell("ln -s unlisted.txt link.txt");
  git("add -A && git add -f forced.txt && rm -r gone");
  BOOST_TEST(flagged("--staged --exclude .gitignore") == "qqhidden qqforced qqremoved");
  BOOST_TEST(flagged("--staged gone/removed.txt") == "qqremoved");
  BOOST_TEST(flagged("--since HEAD --exclude .gitignore") == "qqhidden qqforced");
  BOOST_TEST(check("--staged never.txt").status == 2);
}

BOOST_AUTO_TEST_CASE(a_walk_takes_tracked_files_that_are_ignored) {
  folder.write(".gitignore", "*.txt\nbuild/\n");
  folder.write("build/kept/a.md", "qqkept\n");
  folder.write("build/kept/b.md", "qqbuilt\n");
  folder.write("c.txt", "qqignored\n");
  git("add -f build/kept/a.md");
  BOOST_TEST(flagged(".") == "qqkept qqold qqmiddle");
}

BOOST_AUTO_TEST_CASE(a_walk_runs_nothing_that_the_repository_names) {
  folder.write(".gitignore", "*.txt\n");
  git("config core.fsmonitor 'touch ran; false'");
  BOOST_TEST(flagged(".") == "qqold qqmiddle");
  BOOST_TEST(!exists(folder.path() / "ran"));
}

BOOST_AUTO_TEST_CASE(it_says_why_nothing_was_checked) {
  folder.write(".gitignore", "*.log\n");
  folder.write("logs/a.log", "qqlog\n");
  folder.write("dots/.a.txt", "qqdot\n");
  shell("mkdir empty");
  for (const auto& [arguments, reason] : {std::pair("logs", "ignored by git"),
                                          {"dots", "--hidden"},
                                          {"docs --exclude *.txt", "--exclude"},
                                          {"empty", "no regular files in empty"},
                                          {"--staged", "no new lines are staged"},
                                          {"--since HEAD docs", "new since HEAD"}}) {
    const Outcome outcome = check(std::string("--format json ") + arguments);
    BOOST_TEST(outcome.status == 0);
    BOOST_TEST(contains(outcome.errors, reason), arguments << ": " << outcome.errors);
  }
}

BOOST_AUTO_TEST_CASE(a_missing_merge_base_is_explained) {
  git("checkout -qb topic");
  folder.write("b.txt", "qqtopic\n");
  commit();
  const Outcome outcome = shell(
      "git clone -q --depth 1 --no-single-branch \"file://$PWD\" ~/shallow; cd ~/shallow;"
      " emend check --format list --since origin/main");
  BOOST_TEST(outcome.output == "qqtopic\n");
  BOOST_TEST(contains(outcome.errors, "no merge base"), outcome.errors);
  BOOST_TEST(contains(outcome.errors, "git fetch --unshallow"));
  BOOST_TEST(check("--format list --since main").errors == "");
}

BOOST_AUTO_TEST_CASE(git_is_asked_for_its_settings) {
  home.write("more", "[core]\nexcludesFile = ~/ignored # mine\ncommentChar = \";\"\n");
  home.write("ignored", "b.txt\n");
  git("config --global include.path more");
  folder.write("b.txt", "qqexcluded\n");
  BOOST_TEST(flagged(".") == "qqold qqmiddle");
  folder.write(".git/COMMIT_EDITMSG", "Mend it\n\n# qqissue\n; qqcomment\n; -- >8 --\nqqpatch\n");
  BOOST_TEST(flagged(".git/COMMIT_EDITMSG") == "qqissue");
  git("config core.commentChar auto");
  BOOST_TEST(flagged(".git/COMMIT_EDITMSG") == "qqissue");
}

BOOST_AUTO_TEST_CASE(names_are_checked_on_request) {
  folder.write("docs/a.txt", "Fine.\n");
  folder.write("recieved/a.txt", "Fine.\n");
  folder.write("recieved/my_adress-book.png", std::string("\x89PNG\0\0", 6));
  folder.write("recieved.txt", "We recieve it.\n");
  BOOST_TEST(flagged("--only typos .") == "recieve");
  BOOST_TEST(flagged("--only typos --file-names .") == "recieved recieved recieve adress");
  const Outcome alone = check("--file-names --format json recieved/a.txt");
  BOOST_TEST(alone.output.starts_with("{\"path\":\"recieved\",\"line\":0,"), alone.output);

  BOOST_TEST(check("--file-names --write-baseline known .").status == 0);
  BOOST_TEST(flagged("--file-names --baseline known .") == "");
  check("--file-names --fix .");
  BOOST_TEST(folder.read("recieved.txt") == "We receive it.\n");
  commit();
  git("mv docs/a.txt docs/seperate.txt");
  folder.write("ż wierd.txt", "");
  git("add -A");
  BOOST_TEST(flagged("--file-names --staged") == "seperate wierd");
}

BOOST_AUTO_TEST_CASE(the_configuration_stands_for_options) {
  folder.write("emend.toml",
               "only = 'typos'\nhidden = true\nfile-names = true\nbaseline = 'known'\n"
               "[[override]]\npaths = 'docs/'\nonly = 'all'\n");
  folder.write(".notes/adress.txt", "We recieve Qzxvkk.\n");
  BOOST_TEST(contains(check(".").errors, "known: no such baseline"));
  BOOST_TEST(check("--write-baseline known docs").status == 0);
  folder.write("docs/b.txt", "qqnew\n");
  BOOST_TEST(flagged(".") == "adress recieve qqnew");
  BOOST_TEST(shell("cd /; emend check --format list \"$OLDPWD\"").output ==
             "adress\nrecieve\nqqnew\n");
  BOOST_TEST(flagged("--only all .notes") == "adress recieve Qzxvkk");
  folder.write("emend.toml", "only = 'typo'\n");
  BOOST_TEST(contains(check(".").errors, "emend.toml:1: 'typo' is not one of"));
}

BOOST_AUTO_TEST_CASE(a_file_whose_name_starts_with_a_dash_is_no_option) {
  folder.write("-notes.txt", "qqnotes\n");
  BOOST_TEST(flagged("-n 1 -notes.txt") == "qqnotes");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
