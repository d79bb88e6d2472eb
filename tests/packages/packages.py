"""What the tests of the packages share. scripts/test-packages runs them."""

import json
import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from support import EMEND, ROOT, EditorTest

VERSION = re.search(r"project\(Emend VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[1]
DIST = ROOT / "dist"
SHARED = Path(os.environ.get("EMEND_SHARED", ROOT.parent / "shared"))


def english_cases():
    """Each case in English, as its dictionaries, its file name and its bytes."""
    folder = SHARED / "cases" if (SHARED / "cases").is_dir() else ROOT / "tests/cli/cases"
    for path in sorted(folder.glob("*.jsonl")):
        for number, case in enumerate(map(json.loads, path.read_bytes().splitlines())):
            language = case.get("lang", "en_US")
            if language in ("en_US", "en_GB"):
                name = case.get("name") or f"case.{case.get('ext', 'txt')}"
                encoding = case.get("encoding", "utf-8").replace("-le-bom", "")
                yield language, f"{path.stem}-{number}/{name}", case["text"].encode(encoding)


class PackageTest(EditorTest):
    """`installed` is a folder outside the checkout, and has a name that trips careless code."""

    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory(prefix="emend-")
        cls.addClassCleanup(scratch.cleanup)
        cls.installed = Path(scratch.name).resolve() / "my progräms"
        cls.installed.mkdir()

    def setUp(self):
        super().setUp()
        # Nothing of the ordinary build may be found by accident.
        self.environment["PATH"] = os.environ["PATH"]
        self.environment["XDG_CACHE_HOME"] = str(self.folder / "cache")


class CommandTests:
    """For any package with the command, which `self.command` starts."""

    def emend(self, *arguments, **options):
        return self.run_program(*self.command, *arguments, **options)

    def assert_as_native(self, *arguments, text=b"", status=0):
        expected = self.run_program(EMEND, *arguments, text=text, status=status)
        self.assertTrue(expected)
        found = self.emend(*arguments, text=text, status=status)
        self.assertEqual(found.splitlines(True), expected.splitlines(True))

    def test_the_cases_give_the_native_findings(self):
        for language, name, content in english_cases():
            self.write(f"{language}/{name}", content)
        for language in ("en_US", "en_GB"):
            if (self.folder / language).exists():
                self.assert_as_native("check", "--hidden", "--format", "json", "-d", language,
                                      language, status=1)

    def test_real_files_give_the_native_findings(self):
        for name in ("docs", "engine/automaton", "plugins/neovim"):
            shutil.copytree(ROOT / name, self.folder / "real" / name)
        self.assert_as_native("check", "--format", "json", "real", status=1)

    def test_suggestions_and_completions_are_the_native_ones(self):
        words = re.findall(r"\b[a-z]{6,}\b", (ROOT / "docs/architecture.md").read_text())[:150]
        slips = "".join(f"{word[:2]}{word[3]}{word[2]}{word[5:]}\n" for word in words)
        self.assert_as_native("suggest", text=slips)
        self.assert_as_native("complete", text="".join(f"{word[:4]}\n" for word in words))
        self.assert_as_native("correct", "thequick brwon fox", "new yrok")

    def test_searches_are_the_native_ones(self):
        self.write("a.md", (ROOT / "docs/architecture.md").read_text() * 20)
        for options in ([], ["-i"], ["-k", "1"], ["-k", "3"]):
            self.assert_as_native("find", "--format", "json", *options, "dictionary", "a.md")
        self.assert_as_native("words", "--regex", r"\p{Lu}.*zzl.*")

    def test_compiled_files_have_the_native_bytes(self):
        self.write("a.aff", "SET ISO8859-2\nSFX A Y 1\nSFX A 0 ów .\n".encode("iso8859-2"))
        self.write("a.dic", "2\nżółw/A\nkot/A\n".encode("iso8859-2"))
        self.write("list.txt", "Café society\t3\nKraków\t9\nNew York\t5\n")
        for *command, output in (["compile", "a.dic", "a.emd"], ["index", "list.txt", "a.emx"]):
            self.emend(*command, "-o", output)
            self.run_program(EMEND, *command, "-o", "native")
            self.assertEqual((self.folder / output).read_bytes(),
                             (self.folder / "native").read_bytes())
        self.assert_as_native("suggest", "-d", "a.emd", "kotow")
        self.assert_as_native("match", "--entries", "a.emx", "yrok new")

    def test_a_hunspell_dictionary_is_cached(self):
        self.write("xx_XX.aff", "SET UTF-8\n")
        self.write("xx_XX.dic", "1\nzorblax\n")
        self.environment["DICPATH"] = "."
        for _ in range(2):
            self.assertEqual(self.emend("lookup", "-d", "xx_XX", text="zorblax\nthe\n"), "1\n0\n")
        self.assertEqual(len(list((self.folder / "cache/emend").glob("xx_XX-*.emd"))), 1)

    def test_a_fix_changes_nothing_else(self):
        texts = {"ünï/кот.txt": ("utf-8", "Café 😀: we {} it.\r\n"),
                 "wide.txt": ("utf-16", "We {} it.\n"),
                 "old.txt": ("cp1252", "The café and the crème brûlée: we {} them.\n")}
        for name, (encoding, text) in texts.items():
            self.write(f"work/{name}", text.format("recieve").encode(encoding))
        self.write("work/.gitignore", "left.txt\n")
        left = self.write("work/left.txt", "We recieve it.\n")
        (self.folder / "work/.git").mkdir()
        self.emend("check", "--only", "typos", "--fix", "work")
        for name, (encoding, text) in texts.items():
            self.assertEqual((self.folder / "work" / name).read_bytes(),
                             text.format("receive").encode(encoding))
        self.assertEqual(left.read_text(), "We recieve it.\n")
        self.assertFalse(list((self.folder / "work").rglob("*emend*")))

    def test_legacy_encodings_are_read(self):
        for name, text in {"Big5": "貓", "GBK": "猫", "GB18030": "猫", "Shift_JIS": "猫",
                           "EUC-JP": "猫", "EUC-KR": "고양이", "KOI8-R": "кот", "cp1252": "é"}.items():
            self.assertEqual(self.emend("find", "-c", "--encoding", name, text, "-",
                                        text=f"{text}\n".encode(name)), "1\n")

    def test_a_project_is_heeded(self):
        self.write("work/emend.toml", 'words = ["Zorblax"]\nignore-paths = ["old/**"]\n')
        self.write("work/sub/a.md", "Zorblax will recieve `codde`.\n")
        self.write("work/old/a.md", "Teh end.\n")
        self.assertEqual(self.emend("check", "--format", "list", "work", status=1), "recieve\n")

    def test_standard_streams_pass_bytes_unchanged(self):
        self.assert_as_native("check", "--format", "json", "-", text="a\r\n\x1a é recieve\r\n",
                              status=1)
        self.assert_as_native("-a", "-i", "ISO-8859-1", text="^caféx café\n".encode("latin-1"))

    def test_the_ispell_protocol_saves_a_word(self):
        self.emend("-a", text="&ZORBLÄX\n#\n")
        self.assertEqual(self.read("config/emend/words.txt"), "zorbläx\n")
        self.assertEqual(os.listdir(self.folder / "config/emend"), ["words.txt"])

    def test_errors_name_the_file_and_what_the_package_lacks(self):
        self.assertRegex(self.emend("check", "absent.txt", status=2), "emend: absent.txt: .")
        self.write("a.pdf", "%PDF-1.4\n")
        self.assertIn("a.pdf: this package of Emend cannot read PDF",
                      self.emend("check", "a.pdf", status=2))

    def test_the_language_server_finds_a_typo(self):
        server = subprocess.Popen([*self.command, "lsp"], stdin=subprocess.PIPE, cwd=self.folder,
                                  stdout=subprocess.PIPE, env=self.environment)
        self.addCleanup(server.__exit__, None, None, None)
        self.addCleanup(server.kill)

        def send(method, **fields):
            body = json.dumps({"jsonrpc": "2.0", "method": method, **fields}).encode()
            server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
            server.stdin.flush()

        def receive(key):
            while True:
                size = int(server.stdout.readline().split(b":")[1])
                self.assertEqual(server.stdout.readline(), b"\r\n")
                if key.encode() in (body := server.stdout.read(size)):
                    return json.loads(body)

        self.write("my prøject/emend.toml", 'words = ["Zorblax"]\n')
        send("initialize", id=1, params={"capabilities": {}})
        send("textDocument/didOpen", params={"textDocument": {
            "uri": self.uri_of(self.folder / "my prøject/a.md"), "languageId": "markdown",
            "version": 1, "text": "😀 Zorblax will recieve it.\r\n"}})
        found = receive("publishDiagnostics")["params"]["diagnostics"]
        self.assertEqual([each["range"]["start"]["character"] for each in found], [16])
        send("shutdown", id=2)
        receive('"id":2')
        send("exit")
        self.assertEqual(server.wait(timeout=60), 0)

    def uri_of(self, path):
        return path.as_uri()

    def test_it_carries_its_licences(self):
        notices = self.notices.read_text()
        for name in ("SCOWL", "codespell", "======== ICU", "======== libre2-dev", "Apache License"):
            self.assertIn(name, notices)


class GitTests:
    """For a command that can start this machine's git."""

    def test_only_staged_lines_are_checked(self):
        self.write("a.txt", "Teh old line.\n")
        self.run_program("git", "init", "-q")
        self.run_program("git", "add", "a.txt")
        self.run_program("git", "-c", "user.name=a", "-c", "user.email=a@example.org", "commit",
                         "-qm", "Start")
        self.write("a.txt", "Teh old line.\nWe recieve it.\n")
        self.run_program("git", "add", "a.txt")
        self.assertEqual(self.emend("check", "--staged", "--format", "list", status=1), "recieve\n")
