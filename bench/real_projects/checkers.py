"""Runs each checker on a project, and gives its reports one shape."""

import json
import re
import shutil
from dataclasses import dataclass
from pathlib import Path

from harness import EMEND, SCRATCH, Command

TYPOS_VERSION = "1.47.0"


@dataclass(frozen=True)
class Alarm:
    path: Path
    line: int
    word: str
    correction: str


def emend_command(root: Path, *options: str, program: Path = EMEND) -> Command:
    # Status 2 is for test files that are damaged on purpose.
    return Command([program, "check", "--only", "typos", "--no-ignore", *options, root],
                   statuses=(0, 1, 2))


def emend(root: Path, program: Path = EMEND) -> list[Alarm]:
    command = emend_command(root, "--format", "json", "-n1", program=program)
    return [Alarm(Path(found["path"]), found["line"], found["word"],
                  "".join(found["suggestions"][:1]))
            for found in map(json.loads, command.run().splitlines())]


def typos_program() -> Path | None:
    """Debian has no typos, so it comes from the PATH or, with micromamba, from conda-forge."""
    if found := shutil.which("typos"):
        return Path(found)
    program = SCRATCH / "typos/bin/typos"
    if not program.exists() and shutil.which("micromamba"):
        Command(["micromamba", "create", "-qy", "-p", SCRATCH / "typos", "-c", "conda-forge",
                 f"typos={TYPOS_VERSION}"], statuses=(0,)).run()
    return program if program.exists() else None


def typos_command(program: Path, root: Path, *options: str) -> Command:
    return Command([program, "--isolated", "--no-ignore", "--no-check-filenames", *options, root],
                   statuses=(0, 2))


def typos(root: Path, program: Path) -> list[Alarm]:
    lines = typos_command(program, root, "--format", "json").run().splitlines()
    return [Alarm(Path(found["path"]), found["line_num"], found["typo"],
                  "".join(found["corrections"][:1]))
            for found in map(json.loads, lines) if found["type"] == "typo"]


def codespell(root: Path) -> list[Alarm]:
    output = Command(["codespell", root], statuses=(0, 65)).text()
    return [Alarm(Path(path), int(line), word, correction) for path, line, word, correction
            in re.findall(r"^(.*):(\d+): (\S+) ==> ([^,|\n]*)", output, re.MULTILINE)]
