"""Runs the shell blocks of the README and the manual, with Emend installed.

Each page gets a folder with a copy of samples/ and examples/, and its blocks run there in order.

  ```sh        Every command must succeed; `emend check` may also have findings.
  ```console   The same for the lines that start with "$ ". Below each is its exact output,
               standard error included. "..." stands for any text, or alone for any lines.
               A command may fail only if the page shows Emend's error.

A comment on the line above a block of any language changes that:

  <!-- not run: REASON -->   The block is left out.
  <!-- file: PATH -->        The block is saved, for the commands after it.
"""

import re
import shutil
from pathlib import Path
from typing import NamedTuple

from installation import BUILD, ROOT, ScratchTest

SAMPLES = Path(__file__).resolve().parent / "samples"
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^(?:<!-- (not run|file): (.+) -->\n)?( *)```(.*)\n((?:.*\n)*?) *```$", re.M)
SHELL_LANGUAGES = ("sh", "bash", "shell", "console", "")

PRELUDE = """set -eo pipefail
emend() {
  local status=0
  command emend "$@" || status=$?
  [[ $1 == check && $status == 1 ]] || return $status
}
"""


class Block(NamedTuple):
    line: int
    mark: str
    argument: str
    language: str
    text: str


def blocks_of(text):
    for found in BLOCK.finditer(text):
        mark, argument, indent, language, body = found.groups()
        yield Block(text.count("\n", 0, found.start(4)) + 1, mark, argument, language,
                    re.sub(f"(?m)^{indent}", "", body))


def output_pattern(shown):
    return "".join("(?:.*\n)*" if line == "...\n" else re.escape(line).replace(r"\.\.\.", ".*")
                   for line in shown.splitlines(keepends=True))


class DocsTest(ScratchTest):
    def setUp(self):
        super().setUp()
        prefix = self.install(name="prefix")
        libraries = next(prefix.rglob("libemend.so")).parent
        self.environment.update(
            PATH=f"{prefix}/bin:{self.environment['PATH']}", CMAKE_PREFIX_PATH=str(prefix),
            PKG_CONFIG_PATH=f"{libraries}/pkgconfig", LD_LIBRARY_PATH=str(libraries),
            XDG_CACHE_HOME=str(BUILD / "test-cache"))

    def start_page(self, name):
        home = self.folder / name
        self.place = home / "project"
        self.environment["HOME"] = str(home)
        shutil.copytree(SAMPLES, self.place)
        shutil.copytree(ROOT / "examples", self.place / "examples")
        (self.place / "build").symlink_to(BUILD)

    def run_script(self, script, status=0):
        return self.run_program("bash", "-c", f'cd "$0"\n{PRELUDE}{script}', self.place,
                                status=status)

    def run_block(self, block):
        if block.mark == "file":
            path = self.place / block.argument
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(block.text)
        elif block.mark or block.language not in SHELL_LANGUAGES:
            return
        elif block.language == "console":
            before, *steps = re.split(r"(?m)^\$ ((?:.*\\\n)*.*)\n", block.text)
            self.assertEqual(before, "", "a console block starts with a command")
            for command, shown in zip(steps[::2], steps[1::2]):
                is_error = shown.startswith("emend: ") and not shown.startswith("emend: warning: ")
                output = self.run_script(command, 2 if is_error else 0)
                if not re.fullmatch(output_pattern(shown), output):
                    self.fail(f"$ {command}\n{output}--- but the page shows:\n{shown}")
        else:
            self.run_script(block.text)

    def test_the_pages(self):
        for page in PAGES:
            text = page.read_text()
            blocks = list(blocks_of(text))
            self.assertEqual(2 * len(blocks), len(re.findall(r"(?m)^ *```", text)), page)
            self.start_page(page.stem)
            for block in blocks:
                with self.subTest(f"{page.relative_to(ROOT)}:{block.line}"):
                    self.run_block(block)

    def test_a_wrong_block_fails(self):
        self.start_page("wrong")
        for text in ("```sh\nemend check --no-such-option\ntrue\n```",
                     "```\nemend find absent notes.md | cat\n```",
                     "```console\n$ emend distance a b\n2\n```",
                     "```console\n$ emend distance a b\n```"):
            block, = blocks_of(text)
            with self.assertRaises(self.failureException, msg=text):
                self.run_block(block)

    def test_links_lead_somewhere(self):
        for page in PAGES:
            prose = re.sub(r"`[^`\n]*`", "", BLOCK.sub("", page.read_text()))
            for path, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", prose):
                with self.subTest(f"{page.name}: {path}#{anchor}"):
                    target = page.parent / path if path else page
                    self.assertTrue(target.exists())
                    if anchor:
                        titles = re.findall(r"(?m)^#+ (.*)", target.read_text().lower())
                        self.assertIn(anchor, [re.sub(r"[^\w -]", "", title).replace(" ", "-")
                                               for title in titles])
