"""The completions in the real shells, and the manual page in man, against the command's help."""

import os
import pty
import re
import select
import shlex
import subprocess

from installation import InstalledTest

PROMPT = "<ready>"


class ReferenceTest(InstalledTest):
    def setUp(self):
        super().setUp()
        self.environment["PATH"] = f"{self.emend.parent}:{self.environment['PATH']}"

    def options_by_command(self):
        commands = re.findall(r"^  (\w+(?: \w+)?)  ", self.run_program("emend", "--help"), re.M)
        self.assertGreater(len(commands), 15)
        options = {}
        for command in commands:
            text = self.run_program("emend", *command.split(), "--help")
            options[command] = ",".join(re.findall(r"^  (-\S+)", text, re.M)).split(",")
            self.assertIn("--help", options[command])
        return options


class ManualTest(ReferenceTest):
    def test_man_finds_the_page_and_it_has_every_option(self):
        self.assertEqual(self.run_program("man", "-w", "emend"),
                         f"{self.prefix}/share/man/man1/emend.1\n")
        page = self.run_program("man", "--warnings=w", "emend", MANWIDTH="80", MANPAGER="cat")
        self.assertNotRegex(page, "warning|troff")
        sections = dict(re.findall(r"^   (\w[\w ]*)\n((?:(?: {7}.*)?\n)+)", page, re.M))
        for command, options in self.options_by_command().items():
            tags = re.findall(r"^ {7}(-[\w-]+(?:, -[\w-]+)*)", sections[command], re.M)
            self.assertLessEqual(set(options) - {"-h", "--help"}, set(", ".join(tags).split(", ")))


class CompletionTests:
    """`complete` gives the words of a command line after one press of the tab key."""

    def test_commands_values_and_files(self):
        (self.folder / "my notes.md").touch()
        (self.folder / "jsonish").touch()
        for typed, expected in [
            ("sug", "suggest"), ("dic", "dict"), ("dict sub", "dict subtract"),
            ("--vers", "--version"),
            ("check --format js", "check --format json"),
            ("check --format=js", "check --format=json"),
            ("check --only a", "check --only all"),
            ("find --algorithm boy", "find --algorithm boyer-moore"),
            ("generate z", "generate zsh"),
            ("check -d en_G", "check -d en_GB"), ("dict info en_U", "dict info en_US"),
            ("compile --lang en_G", "compile --lang en_GB"),
            ("check my", "check 'my notes.md'"),
            ("check --fix a.txt my", "check --fix a.txt 'my notes.md'"),
            ("check --words my", "check --words 'my notes.md'"),
            ("lookup -d my", "lookup -d 'my notes.md'"),
            ("suggest my", "suggest my"), ("check -j my", "check -j my"),
        ]:
            with self.subTest(typed):
                self.assertEqual(self.complete(f"emend {typed}"), shlex.split(f"emend {expected}"))

    def test_every_long_option(self):
        for command, options in self.options_by_command().items():
            for option in options:
                rivals = [other for other in options if other.startswith(option[:-1])]
                if option.startswith("--") and len(rivals) == 1:
                    completed = self.complete(f"emend {command} {option[:-1]}")
                    self.assertEqual(completed[-1].rstrip("="), option, command)


class TerminalTest(ReferenceTest):
    def start(self, *command, setup):
        self.terminal, inner = pty.openpty()
        self.addCleanup(os.close, self.terminal)
        shell = subprocess.Popen(["setsid", "--ctty", *command], stdin=inner, stdout=inner,
                                 stderr=inner, cwd=self.folder, env=self.environment | {
                                     "TERM": "dumb", "PS1": PROMPT, "PREFIX": str(self.prefix)})
        self.addCleanup(shell.wait)
        self.addCleanup(shell.kill)
        os.close(inner)
        self.read_until(PROMPT)
        self.enter(f"show() {{ printf '%s\\n' \"$@\" >shown; }}; {setup}")

    def read_until(self, pattern):
        text = ""
        while not re.search(pattern, text, re.S):
            self.assertTrue(select.select([self.terminal], [], [], 60)[0], text)
            text += os.read(self.terminal, 4096).decode(errors="replace")

    def enter(self, keys):
        os.write(self.terminal, f"{keys}\x05; echo do''ne\n".encode())
        self.read_until(f"done.*{PROMPT}")

    def complete(self, line):
        # Ctrl-A goes to the start of the line.
        self.enter(f"{line}\t\x01show ")
        return (self.folder / "shown").read_text().splitlines()


class BashTest(CompletionTests, TerminalTest):
    def setUp(self):
        super().setUp()
        self.environment["XDG_DATA_DIRS"] = f"{self.prefix}/share"
        self.start("bash", "--norc", "-i", setup=". /usr/share/bash-completion/bash_completion")


class BareBashTest(CompletionTests, TerminalTest):
    def setUp(self):
        super().setUp()
        self.start("bash", "--norc", "-i", setup=". <(emend generate bash)")


class ZshTest(CompletionTests, TerminalTest):
    def setUp(self):
        super().setUp()
        self.start("zsh", "-fi", "-o", "emacs",
                   setup="fpath=($PREFIX/share/zsh/site-functions $fpath); "
                         "autoload compinit; compinit -uD")


class FishTest(CompletionTests, ReferenceTest):
    def complete(self, line):
        output = self.run_program("fish", "-c", "complete -C $argv", line,
                                  XDG_DATA_DIRS=f"{self.prefix}/share")
        *words, last = line.split()
        # Fish also lists looser matches, but takes one that starts with what was typed.
        offers = {offer.split("\t")[0] for offer in output.splitlines() if offer.startswith(last)}
        return words + (sorted(offers) or [last])
