#include <poll.h>
#include <pty.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cli/checked_project.h"

namespace emend::test {
namespace {

// `emend check --interactive .` on a pseudo-terminal.
class TerminalSession {
 public:
  explicit TerminalSession(const CheckedProject& project) {
    const std::string program = emend_program();
    child_ = forkpty(&terminal_, nullptr, nullptr, nullptr);
    if (child_ != 0) return;
    setenv("XDG_CONFIG_HOME", project.home.path().c_str(), 1);
    if (chdir(project.folder.path().c_str()) == 0) {
      execl(program.c_str(), "emend", "check", "--interactive", ".", nullptr);
    }
    _exit(127);
  }
  TerminalSession(const TerminalSession&) = delete;
  TerminalSession& operator=(const TerminalSession&) = delete;
  ~TerminalSession() { close(terminal_); }

  void wait_for(std::string_view text) {
    constexpr int kPatienceMilliseconds = 60'000;
    while (!contains(screen_, text)) {
      char buffer[4096];
      pollfd readable{terminal_, POLLIN};
      const ssize_t count = poll(&readable, 1, kPatienceMilliseconds) > 0
                                ? read(terminal_, buffer, sizeof buffer)
                                : 0;
      BOOST_REQUIRE_MESSAGE(count > 0, "waited for '" << text << "' after: " << screen_);
      screen_.append(buffer, count);
    }
    screen_.erase(0, screen_.find(text) + text.size());
  }

  void answer(std::string_view prompt, std::string_view keys) {
    wait_for(prompt);
    BOOST_REQUIRE(write(terminal_, keys.data(), keys.size()) == std::ssize(keys));
  }

  // Returns the exit status.
  int finish() {
    wait_for(" left.");
    termios settings{};
    tcgetattr(terminal_, &settings);
    BOOST_TEST((settings.c_lflag & (ICANON | ECHO | ISIG)) == tcflag_t{ICANON | ECHO | ISIG});
    int status = 0;
    waitpid(child_, &status, 0);
    return WEXITSTATUS(status);
  }

 private:
  int terminal_ = -1;
  pid_t child_ = 0;
  std::string screen_;
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(check_fixes, CheckedProject)

BOOST_AUTO_TEST_CASE(fix_changes_the_typo_and_no_other_byte) {
  using namespace std::string_literals;
  const std::string cases[][2] = {
      {"\uFEFFA numbr.  \r\nWe recieve\rit\n\n", "\uFEFFA number.  \r\nWe receive\rit\n\n"},
      {"The caf\xE9 has a numbr", "The caf\xE9 has a number"},
      {"\xFE\xFF\0n\0u\0m\0b\0r\0\r\0\n"s, "\xFE\xFF\0n\0u\0m\0b\0e\0r\0\r\0\n"s},
      {"A café, a \xFF, a naïve numbr", "A café, a \xFF, a naïve number"},
  };
  for (const auto& [before, after] : cases) {
    folder.write("a.txt", before);
    BOOST_TEST(check("--fix --only typos a.txt").status == 0);
    BOOST_TEST(folder.read("a.txt") == after);
    BOOST_TEST(check("--fix -", before).output == after);
  }
}

BOOST_AUTO_TEST_CASE(fix_leaves_identifiers_and_reports_them_at_their_new_place) {
  folder.write("a.c", "/* a numbr */ int recieve_all;\n");
  const Outcome outcome = check("--fix a.c");
  BOOST_TEST(folder.read("a.c") == "/* a number */ int recieve_all;\n");
  BOOST_TEST(outcome.output.starts_with("a.c:1:20: typo: recieve"));
  BOOST_TEST(
      outcome.errors.starts_with("a.c:1:6: fixed: numbr → number\nFixed 1 word in 1 file.\n"));
  BOOST_TEST(outcome.status == 1);
}

BOOST_AUTO_TEST_CASE(what_cannot_be_rewritten_is_said) {
  folder.write("a.patch", " We recieve it.\n");
  BOOST_TEST(contains(check("--fix --type txt .").errors, "a.patch: not rewritten"));
  BOOST_TEST(folder.read("a.patch") == " We recieve it.\n");
  const std::string sarif = check("--format sarif --type txt a.patch").output;
  BOOST_TEST((contains(sarif, "recieve") && !contains(sarif, "\"fixes\"")));
  BOOST_TEST(shell("echo Fine. | emend check --fix /dev/stdin").status == 2);
  BOOST_TEST(check("--fix -", std::string("\x89PNG\0\0\1\2", 8)).status == 2);
}

BOOST_AUTO_TEST_CASE(the_files_that_name_wrong_words_are_never_fixed) {
  const std::string config = "# We recieve it.\n[glossary]\nfiles = ['terms.txt']\n";
  const std::string terms = "the bud -> a bud\n";
  folder.write("terms.txt", terms);
  folder.write("other.toml", config);
  BOOST_TEST(check("--config other.toml --fix .").status == 0);
  BOOST_TEST(folder.read("other.toml") == config);
  folder.write("emend.toml", config);
  folder.write("a.txt", "See the bud.\n");
  BOOST_TEST(check("--no-ignore --fix .").status == 0);
  BOOST_TEST(folder.read("a.txt") == "See a bud.\n");
  BOOST_TEST(folder.read("emend.toml") == config);
  BOOST_TEST(folder.read("terms.txt") == terms);
}

BOOST_AUTO_TEST_CASE(a_failed_write_loses_nothing) {
  const std::string text = std::string(4000, '\n') + "We recieve it.\n";
  folder.write("a.txt", text);
  const Outcome outcome = shell("ulimit -f 2; emend check --fix --format list a.txt");
  BOOST_TEST(outcome.status == 2);
  BOOST_TEST(contains(outcome.errors, "a.txt: cannot write"));
  BOOST_TEST(folder.read("a.txt") == text);
  BOOST_TEST(shell("ls -A").output == "a.txt\n");
}

BOOST_AUTO_TEST_CASE(diff_prints_a_patch) {
  folder.write("a.txt", "One.\nWe recieve it.\nThree.");
  BOOST_TEST(check("--diff ./a.txt").output ==
             "--- a/a.txt\n+++ b/a.txt\n@@ -1,3 +1,3 @@\n One.\n-We recieve it.\n+We receive it.\n"
             " Three.\n\\ No newline at end of file\n");
}

BOOST_AUTO_TEST_CASE(interactive_replaces_adds_skips_and_undoes) {
  folder.write("emend.toml", "");
  folder.write("a.txt", "We recieve a numbr.\r\n");
  folder.write("b.c", "// qqone qqtwo recieve qqone qqthree\nint recieve;\n");
  TerminalSession session(*this);
  session.answer("1 of 8> ", "\x1B[1;5AR1");
  session.answer("2 of 8> ", "rqqwrong\r");
  session.wait_for("3 of 8> ");
  BOOST_TEST(folder.read("a.txt") == "We receive a qqwrong.\r\n");
  session.answer("", "u");
  session.answer("2 of 8> ", "rcafé\x7F\x7F\x7Fount\r");
  session.answer("3 of 8> ", "a");
  session.answer("4 of 8> ", "A");
  session.answer("7 of 8> ", "auA");
  session.answer("8 of 8> ", "s");
  BOOST_TEST(session.finish() == 1);
  BOOST_TEST(folder.read("a.txt") == "We receive a count.\r\n");
  BOOST_TEST(folder.read("b.c") == "// qqone qqtwo receive qqone qqthree\nint recieve;\n");
  BOOST_TEST(folder.read("emend-words.txt") == "qqone\n");
  BOOST_TEST(home.read("emend/words.txt") == "qqtwo\nqqthree\n");
}

BOOST_AUTO_TEST_CASE(interactive_saves_on_quit_but_not_on_interrupt) {
  for (const std::string_view key : {"\x03", "q"}) {
    folder.write("a.txt", "We recieve a numbr.\n");
    TerminalSession session(*this);
    session.answer("1 of 2> ", "1");
    session.answer("2 of 2> ", key);
    BOOST_TEST(session.finish() == 1);
    BOOST_TEST(contains(folder.read("a.txt"), "receive") == (key == "q"));
  }
}

BOOST_AUTO_TEST_CASE(a_file_that_changes_meanwhile_is_not_overwritten) {
  folder.write("a.txt", "We recieve it.\n");
  TerminalSession session(*this);
  session.wait_for("1 of 1> ");
  folder.write("a.txt", "Saved by an editor.\n");
  session.answer("", "1");
  session.wait_for("a.txt: not rewritten: it has changed");
  BOOST_TEST(session.finish() == 2);
  BOOST_TEST(folder.read("a.txt") == "Saved by an editor.\n");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
