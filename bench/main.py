"""Runs benchmark suites and rewrites their sections of docs/performance.md."""

import importlib
import inspect
import re
import shutil
import subprocess
import sys
from types import ModuleType

from harness import BUILD, ROOT, SCRATCH, Report

PAGE = ROOT / "docs/performance.md"
GLANCE = "At a glance"

# The rows that lead the page: what a user would call each, its section, and how its row starts.
HEADLINES = [
    ("Reported words that are real typos", "Typos in real projects", "Of the words reported"),
    ("Wrong words that are spelt right, corrected", "Usage", "Natural errors, pooled"),
    ("Listing the unknown words of 11 MB of text", "Checking plain text and compiling",
     "`check --format list`"),
    ("Start to first verdict in Polish", "Hunspell languages", "First verdict from the cache"),
    ("First suggestion right / among five, in percent, on learners' English",
     "Suggestions in English", "en-toefl, the "),
    ("Five suggestions", "Suggestions in English", "Five suggestions"),
]


def prepare(suites: list[ModuleType]) -> None:
    # Debian's npm conflicts with a Node from elsewhere, which brings its own.
    present = {"nodejs", "npm"} if shutil.which("npm") else set()
    packages = sorted({package for suite in suites for package in suite.PACKAGES} - present)
    targets = sorted({"emend", *(target for suite in suites for target in suite.TARGETS)})
    script = (f'source scripts/setup.sh && install_named {" ".join(packages)} && '
              f'build "$1" --target {" ".join(targets)}')
    subprocess.run(["bash", "-o", "pipefail", "-c", script, "bench", BUILD], cwd=ROOT, check=True)
    SCRATCH.mkdir(exist_ok=True)


def render(name: str, suite: ModuleType, report: Report) -> str:
    lines = [f"## {suite.TITLE}", "", f"`bench/run {name}`. {inspect.getdoc(suite)}", "",
             "| Work | Emend | Peer | Result | Target |", "|---|---|---|---|---|"]
    for row in report.rows:
        target = row.target + (" (**missed**)" if row.met is False else "")
        lines.append(f"| {row.work} | {row.emend} | {row.peer} | {row.result} | {target} |")
    return "\n".join(lines + (["", report.extra.strip()] if report.extra else [])) + "\n"


def glance_at(sections: dict[str, str]) -> str:
    lines = [f"## {GLANCE}", "", "| Work | Emend | Peer | Method |", "|---|---|---|---|"]
    for label, title, start in HEADLINES:
        row = re.search(rf"^\| {re.escape(start)}.*", sections.get(title, ""), flags=re.MULTILINE)
        if row:
            _, ours, peer, *_ = row[0][2:].split(" | ")
            anchor = title.lower().replace(" ", "-")
            lines.append(f"| {label} | {ours} | {peer} | [{title}](#{anchor}) |")
    return "\n".join(lines)


def store(title: str, section: str) -> None:
    introduction, *old = re.split(r"^(?=## )", PAGE.read_text(), flags=re.MULTILINE)
    sections = {text[3:text.index("\n")]: text for text in old}
    sections.pop(GLANCE, None)
    sections[title] = section
    parts = [introduction, glance_at(sections), *sorted(sections.values())]
    PAGE.write_text("\n\n".join(part.strip() for part in parts) + "\n")


def main(names: list[str]) -> None:
    known = sorted(path.stem for path in (ROOT / "bench/suites").glob("*.py"))
    if not set(names) <= set(known):
        sys.exit(f"usage: bench/run [SUITE...], of: {' '.join(known)}")
    suites = {name: importlib.import_module(f"suites.{name}") for name in names or known}
    prepare(list(suites.values()))
    for name, suite in suites.items():
        section = render(name, suite, suite.run())
        print(section, flush=True)
        store(suite.TITLE, section)


if __name__ == "__main__":
    main(sys.argv[1:])
