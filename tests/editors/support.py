"""What the editors' tests share: a home of their own, and the text that each editor is given."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
BUILD = Path(os.environ.get("EMEND_BUILD", ROOT / "build"))
EMEND = BUILD / "bin/emend"

# Before the typo, bytes, code points and UTF-16 units all count differently.
STORY = "# Notes\n\n😀 A café will recieve the Zorblax `codde` today.\n"
MENDED_STORY = STORY.replace("recieve", "receive")


def document_cases(field):
    """Those of the model-written cases that have this field."""
    lines = (HERE / "cases.jsonl").read_bytes().splitlines()
    cases = [case for case in map(json.loads, lines) if field in case]
    assert cases
    return cases


class EditorTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="emend-")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name).resolve()
        self.user_words = self.folder / "config/emend/words.txt"
        self.environment = {
            "PATH": f"{EMEND.parent}:{os.environ['PATH']}",
            "HOME": str(self.folder),
            "LC_ALL": "C.UTF-8",
            "XDG_CONFIG_HOME": str(self.folder / "config"),
            "XDG_CACHE_HOME": str(BUILD / "test-cache"),
        }

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode() if isinstance(text, str) else text)
        return path

    def read(self, name):
        return (self.folder / name).read_bytes().decode()

    def run_program(self, *command, text=b"", status=0):
        """Returns its output, with standard error mixed in as Emacs has it."""
        done = subprocess.run(command, input=text.encode() if isinstance(text, str) else text,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT, cwd=self.folder,
                              env=self.environment, timeout=100, check=False)
        output = done.stdout.decode(errors="surrogateescape")
        self.assertEqual(done.returncode, status, output)
        return output


class ModalEditorTests:
    """Neovim and Vim have the same features. `play` runs a scenario of the editor's own script."""

    def test_mends_a_typo_and_keeps_a_word(self):
        self.write("my café.md", STORY)
        self.play("mend", "my café.md")
        self.assertEqual(self.read("my café.md"), MENDED_STORY)
        self.assertEqual(self.read(self.user_words), "Zorblax\n")
        self.write("my café.md", STORY)
        self.play("restart", "my café.md")
        self.assertEqual(self.read(self.user_words), "")

    def test_follows_typing(self):
        self.play("type", "new.md")

    def test_completes_after_a_typo(self):
        self.play("complete", "new.txt")

    def test_fixes_all_and_keeps_the_other_bytes(self):
        text = "\ufeffThe café will recieve it.\r\nZorblax is definately here.\r\n"
        self.write("a.txt", text)
        self.play("fix", "a.txt")
        mended = text.replace("recieve", "receive").replace("definately", "definitely")
        self.assertEqual(self.read("a.txt"), mended)

    def test_heeds_the_project(self):
        self.write("emend.toml", 'languages = ["en_GB"]\n')
        self.write("a.txt", "The colour and color of Zorblax.\n")
        self.play("project", "a.txt")
        self.assertEqual(self.read("emend-words.txt"), "Zorblax\n")

    def test_says_once_that_the_engine_is_missing(self):
        self.play("no_engine", "a.txt")

    def test_says_once_that_the_dictionary_is_missing(self):
        self.write("emend.toml", 'languages = ["xx_XX"]\n')
        self.play("no_dictionary", "a.txt")
