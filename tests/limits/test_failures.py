"""A full disk, a kill, a closed pipe, and files that change while they are in use."""

import os
import shutil
import signal
import subprocess
import unittest

from lsp_client import change_message, encode
from strain import MENDED, TYPO, StrainTest
from support import BUILD, EMEND

ENGLISH = BUILD / "share/emend/dictionaries/en_US.emd"

CAN_INJECT = shutil.which("strace") and subprocess.run(
    ["strace", "true"], capture_output=True, check=False).returncode == 0

# Each command, with its input, writes over a file that the test has made, or makes a new one.
WRITERS = [
    ("check --fix a.txt", ""),
    ("compile a.txt -o old", ""),
    ("check --write-baseline baseline a.txt", ""),
    ("init", ""),
    ("-a -p old", "*Zorblax\n#\n"),
]


@unittest.skipUnless(CAN_INJECT, "strace is missing, or may not trace here")
class WriteTest(StrainTest):
    def setUp(self):
        super().setUp()
        self.write("a.txt", TYPO)
        self.write("old", "word\n")
        self.write("baseline", "# emend baseline, version 1\n")
        # The leak checker cannot run in a traced process.
        self.environment["ASAN_OPTIONS"] = "detect_leaks=0"

    def with_fault(self, call, fault, arguments, text="", status=0, when=1):
        """The system call fails, or the process is killed as it makes it. One thread does all."""
        core = str(min(os.sched_getaffinity(0)))
        return self.run_program(
            "taskset", "-c", core, "strace", "-o", os.devnull, "-e", f"trace={call}", "-e",
            f"inject={call}:{fault}:when={when}", EMEND, *arguments.split(), text=text,
            status=status)

    def test_a_full_disk_changes_nothing(self):
        before = self.files()
        for arguments, text in WRITERS:
            is_ispell = arguments.startswith("-a")  # It writes a banner first, and stays up.
            for call in ["write", "fsync", "/^rename"]:
                with self.subTest(arguments=arguments, call=call):
                    output = self.with_fault(call, "error=ENOSPC", arguments, text,
                                             status=0 if is_ispell else 2,
                                             when=2 if is_ispell and call == "write" else 1)
                    self.assertIn("cannot write: No space left on device", output)
                    self.assertEqual(self.files(), before)

    def test_a_kill_changes_nothing_and_leaves_nothing(self):
        before = self.files()
        for arguments, text in WRITERS:
            with self.subTest(arguments=arguments):
                self.with_fault("fsync", "signal=KILL", arguments, text, status=-signal.SIGKILL)
                self.assertEqual(self.files(), before)

    def test_the_cache_is_never_left_with_a_part(self):
        self.write("x.aff", "")
        self.write("x.dic", "1\nword\n")
        output = self.with_fault("write", "error=ENOSPC", "lookup -d x.dic", "word\n")
        self.assertRegex(output, "No space left on device.*\n1\n$")
        for call in ["write", "/^rename"]:
            self.with_fault(call, "signal=KILL", "lookup -d x.dic", status=-signal.SIGKILL)
        self.assertEqual(self.shell("emend lookup -d x.dic", text="word\n"), "1\n")
        self.assertEqual(sorted(path.suffix for path in self.folder.glob("cache/emend/*")),
                         [".emd", ".lock"])

    def test_a_full_disk_shows_before_a_linked_file_is_touched(self):
        os.link(self.folder / "a.txt", self.folder / "link")
        before = self.files()
        self.with_fault("fallocate", "error=ENOSPC", "check --fix a.txt", status=2)
        self.assertEqual(self.files(), before)

    def test_a_linked_file_has_its_whole_text_beside_it_after_a_kill(self):
        self.write("a.txt", "We wait untill noon.\n" + TYPO)
        os.link(self.folder / "a.txt", self.folder / "link")
        self.with_fault("ftruncate", "signal=KILL", "check --fix a.txt", status=-signal.SIGKILL)
        self.assertEqual(self.read("a.txt.emend-new"), "We wait until noon.\n" + MENDED)
        self.write("a.txt", TYPO)
        self.assertIn("an earlier fix was cut short",
                      self.shell("emend check --fix a.txt", status=2))
        self.assertEqual(self.read("a.txt"), TYPO)


class OutputTest(StrainTest):
    COMMANDS = [*(f"check --format {name} a.txt"
                  for name in ["text", "list", "json", "sarif", "github", "html"]),
                "check --diff a.txt", "check --fix - <a.txt", "find We a.txt", "lookup <a.txt",
                "-a <a.txt", "-l <a.txt"]

    def setUp(self):
        super().setUp()
        self.write("a.txt", TYPO)
        reading, self.closed_pipe = os.pipe()
        os.close(reading)
        self.addCleanup(os.close, self.closed_pipe)

    def into_closed_pipe(self, command, text=b""):
        done = subprocess.run(["sh", "-c", f"exec emend {command}"], input=text, cwd=self.folder,
                              stdout=self.closed_pipe, stderr=subprocess.PIPE,
                              env=self.environment, timeout=100, check=False)
        return done.returncode, done.stderr

    def test_a_full_disk_is_an_error(self):
        for command in self.COMMANDS:
            self.assertIn("standard output: cannot write: No space left on device",
                          self.shell(f"emend {command} >/dev/full", status=2), command)

    def test_a_closed_stream_is_an_error(self):
        self.assertIn("standard output: cannot write",
                      self.shell("emend check a.txt >&-", status=2))

    def test_a_closed_pipe_ends_it_quietly(self):
        for command in self.COMMANDS:
            status, errors = self.into_closed_pipe(command)
            self.assertEqual(status, -signal.SIGPIPE, command)
            self.assertNotIn(b"emend:", errors)

    def test_a_closed_pipe_leaves_each_file_whole(self):
        self.write("b.txt", TYPO)
        self.assertEqual(self.into_closed_pipe("check --fix . 2>&1")[0], -signal.SIGPIPE)
        self.assertEqual(self.files(), {"a.txt": MENDED.encode(), "b.txt": TYPO.encode()})

    def test_the_server_ends_when_it_cannot_be_heard(self):
        hello = encode({"id": 1, "method": "initialize", "params": {}})
        self.assertEqual(self.into_closed_pipe("lsp", hello), (1, b""))
        self.shell("emend lsp >/dev/full", text=hello, status=1)

    def test_the_server_outlives_a_word_that_cannot_be_saved(self):
        self.write(self.user_words, "word\n")
        client = self.start_server()
        uri = self.open_in(client, "b.txt", "Zorblax")
        client.diagnostics(uri)
        self.run_program("prlimit", "--fsize=8", f"--pid={client.process.pid}")
        answer = client.ask("workspace/executeCommand", command="emend.addToUserWords",
                            arguments=[uri, "Zorblax"])
        self.assertIn("words.txt: cannot write", answer["error"]["message"])
        self.assertEqual(self.read(self.user_words), "word\n")
        self.assertIsNone(client.request("shutdown"))


class ChangeTest(StrainTest):
    def test_a_file_that_shrinks_ends_early(self):
        lines = 1_000_000
        for arguments in [["check", "--format", "list"], ["find", "qqword"]]:
            path = self.write("a.txt", "qqword\n" * lines)
            process = self.start(*arguments, "-j1", "a.txt")
            # It cannot get far ahead of its output, which is not read meanwhile.
            os.read(process.stdout.fileno(), 7)
            os.truncate(path, 0)
            output, errors = process.communicate()
            self.assertEqual((process.returncode, errors), (int(arguments[0] == "check"), b""))
            self.assertLess(output.count(b"\n"), lines / 2)

    def ask(self, process, line):
        process.stdin.write(line + b"\n")
        process.stdin.flush()
        return process.stdout.readline()

    def test_an_overwritten_dictionary_goes_on_serving(self):
        for command, question in [("lookup", b"receive"), ("suggest", b"recieve")]:
            path = shutil.copy(ENGLISH, self.folder / "a.emd")
            process = self.start(command, "-d", "a.emd")
            answer = self.ask(process, question)
            self.assertRegex(answer, b"^(1|recieve\treceive)")
            for content in [b"\xFF" * ENGLISH.stat().st_size, b""]:
                path.write_bytes(content)
                self.assertEqual(self.ask(process, question), answer)

    def test_only_what_emend_writes_itself_is_mapped(self):
        shutil.copy(ENGLISH, self.folder / "a.emd")
        self.write("b.aff", "")
        self.write("b.dic", "1\nword\n")
        self.shell("emend lookup -d b.dic </dev/null")
        for name, is_mapped in [("en_US", True), ("b.dic", True), ("a.emd", False)]:
            process = self.start("lookup", "-d", name)
            self.ask(process, b"word")
            with open(f"/proc/{process.pid}/maps") as maps:
                self.assertEqual(".emd" in maps.read(), is_mapped, name)

    def test_a_model_that_was_not_yet_read(self):
        """It survives a rename, as package managers make, and is an error after a copy."""
        cases = [(os.rename, 0, b"& recieve"),
                 (shutil.copy, 2, b"a.emd: the dictionary was overwritten")]
        for replace, status, expected in cases:
            path = shutil.copy(ENGLISH, self.folder / "a.emd")
            process = self.start("-a", "-d", "a.emd")
            process.stdout.readline()
            replace(self.write("other", "other"), path)
            self.assertIn(expected, b"".join(process.communicate(b"recieve\n")))
            self.assertEqual(process.returncode, status)

    def test_the_server_takes_up_a_new_dictionary(self):
        self.environment["EMEND_DATA_PATH"] = str(self.folder)
        path = self.write("dictionaries/xx.emd", "")
        self.shell("echo one | emend compile - -o dictionaries/xx.emd;"
                   "echo one two | tr ' ' '\n' | emend compile - -o new.emd")
        client = self.start_server("-d", "xx")
        uri = self.open_in(client, "a.txt", "one two")
        self.assertEqual(len(client.diagnostics(uri)), 1)

        path.write_bytes(b"")
        client.notify("textDocument/didSave")
        client.wait_for(lambda message: "xx.emd" in message.get("params", {}).get("message", ""))
        client.send(change_message(uri, 2, {"text": "two one two"}))
        self.assertEqual(len(client.diagnostics(uri, 2)), 2)

        shutil.copy(self.folder / "new.emd", path)
        client.notify("textDocument/didSave")
        while client.diagnostics(uri, 2):
            pass
