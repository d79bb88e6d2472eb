"""The reST sources of Python's documentation, named `*.rst`, as whole processes on all cores.
Typos from en-github (the GitHub Typo Corpus, by Hagiwara and Mita) each replace one use of their
correction in a paragraph of plain prose, chosen with a fixed seed. The model that tells a typo
from jargon was fitted on neither these files nor these typos. A change by `--fix` is right if it
restores that word; every other change counts as wrong, even where it mends a real typo of the
original. Some authors also reworded (`currupt` became `break`), so the pairs that are one edit
apart are also planted alone. cspell comes from npm, and runs as by default: without suggestions.
It is timed once, and Emend beside it by the best of five runs."""

import json
import random
import re
import shutil
from collections import defaultdict
from os.path import commonprefix
from pathlib import Path

from harness import EMEND, PYTHON_DOCS, SCRATCH, SHARED, Command, Report, Row, race, speed_row

TITLE = "Checking documents"
PACKAGES = ["python3.11-doc", "codespell"]
TARGETS = ["dictionaries"]

CSPELL_VERSION = "8.19.4"
TYPOS = SHARED / "data/misspellings/en-github.tsv"
PLAIN_PARAGRAPH = re.compile(r"(?<=\n\n)[A-Z][^\n]*(?:\n[A-Za-z][^\n]*)+(?=\n\n)")
MARKUP = re.compile(r"``.*?``|`.*?`", re.DOTALL)
FREE_WORD = re.compile(r"(?<= )[a-z]+(?= |[,.]\s)")

Texts = dict[Path, str]
Typo = tuple[Path, int, str]  # The file, the line and the spelling.


def python_docs() -> Texts:
    return {path.relative_to(PYTHON_DOCS).with_suffix(""): path.read_text()
            for path in sorted(PYTHON_DOCS.rglob("*.rst.txt"))}


def write_tree(name: str, texts: Texts) -> Path:
    root = SCRATCH / name
    shutil.rmtree(root, ignore_errors=True)
    for path, text in texts.items():
        (root / path).parent.mkdir(parents=True, exist_ok=True)
        (root / path).write_text(text)
    return root


def prose_words(text: str) -> list[re.Match[str]]:
    words: list[re.Match[str]] = []
    for paragraph in PLAIN_PARAGRAPH.finditer(text):
        markup = [match.span() for match in MARKUP.finditer(text, *paragraph.span())]
        words += (word for word in FREE_WORD.finditer(text, *paragraph.span())
                  if not any(begin <= word.start() < end for begin, end in markup))
    return words


def is_single_edit(typo: str, correction: str) -> bool:
    start = len(commonprefix([typo, correction]))
    end = len(commonprefix([typo[start:][::-1], correction[start:][::-1]]))
    typed, meant = typo[start:len(typo) - end], correction[start:len(correction) - end]
    return max(len(typed), len(meant)) == 1 or (len(typed) == 2 and typed == meant[::-1])


def plant(texts: Texts, corrections: dict[str, str]) -> tuple[Texts, set[Typo]]:
    places = defaultdict(list)
    for path, text in texts.items():
        for word in prose_words(text):
            places[word.group()].append((path, word.start(), word.end()))
    generator = random.Random(1)
    edits = defaultdict(list)
    for typo, correction in corrections.items():
        if places[correction] and typo.isalpha():
            path, begin, end = places[correction].pop(generator.randrange(len(places[correction])))
            edits[path].append((begin, end, typo))
    changed, typos = dict(texts), set()
    for path, spans in edits.items():
        for begin, end, typo in sorted(spans, reverse=True):
            changed[path] = changed[path][:begin] + typo + changed[path][end:]
            typos.add((path, texts[path].count("\n", 0, begin) + 1, typo))
    return changed, typos


def our_typos(root: Path) -> list[Typo]:
    lines = Command([EMEND, "check", "--only", "typos", "--format", "json", root]).text()
    return [(Path(finding["path"]).relative_to(root), finding["line"], finding["word"])
            for finding in map(json.loads, lines.splitlines())]


def codespell(root: Path) -> Command:
    return Command(["codespell", root], statuses=(0, 65))


def peer_typos(root: Path) -> list[Typo]:
    found = re.findall(r"^(.*):(\d+): (\S+) ==>", codespell(root).text(), re.MULTILINE)
    return [(Path(path).relative_to(root), int(line), word) for path, line, word in found]


def judge_fixes(original: Texts, planted: Texts, root: Path) -> tuple[int, int]:
    """The numbers of right and of wrong changes."""
    Command([EMEND, "check", "--fix", root]).run()
    right = wrong = 0
    for path, text in planted.items():
        versions = (original[path], text, (root / path).read_text())
        for lines in zip(*(version.split("\n") for version in versions), strict=True):
            meant, typed, fixed = (line.split(" ") for line in lines)
            if len(fixed) != len(typed):
                wrong += 1
                continue
            right += sum(old != new == word for word, old, new in zip(meant, typed, fixed))
            wrong += sum(old != new != word for word, old, new in zip(meant, typed, fixed))
    return right, wrong


def accuracy(texts: Texts, root: Path) -> list[Row]:
    alarms = len(our_typos(root))
    rows = [Row("`--only typos` on the untouched files", f"{alarms} findings",
                f"codespell: {len(peer_typos(root))}", "", "200 or fewer", alarms <= 200)]
    if TYPOS.exists():
        pairs = dict(line.split("\t") for line in TYPOS.read_text().splitlines())
        slips = {typo: word for typo, word in pairs.items() if is_single_edit(typo, word)}
        rows += planted_rows(texts, pairs, "typos") + planted_rows(texts, slips, "single edits")
    return rows


def planted_rows(texts: Texts, corrections: dict[str, str], name: str) -> list[Row]:
    planted, typos = plant(texts, corrections)
    root = write_tree("planted-docs", planted)
    found, peer_found = (len(typos & set(find(root))) / len(typos)
                         for find in (our_typos, peer_typos))
    right, wrong = judge_fixes(texts, planted, root)
    precision = right / (right + wrong)
    return [
        Row(f"Of {len(typos):,} planted {name}, found", f"{found:.1%}",
            f"codespell: {peer_found:.1%}", "", "90%", found >= 0.9),
        Row("Changes by `--fix` to those files that are right", f"{precision:.1%}", "",
            f"mends {right / len(typos):.0%}", "99%", precision >= 0.99),
    ]


def speed(root: Path) -> list[Row]:
    ours, theirs = race(Command([EMEND, "check", "--only", "typos", root]), codespell(root),
                        rounds=3)
    prefix = SCRATCH / "cspell"
    if not prefix.exists():
        Command(["npm", "install", "--prefix", prefix, f"cspell@{CSPELL_VERSION}"]).run()
    cspell = Command([prefix / "node_modules/.bin/cspell", "--no-progress", "--root", root,
                      "**/*.rst"], statuses=(1,))
    default = Command([EMEND, "check", root], statuses=(1,))
    return [speed_row("`--only typos`", ours, "codespell", theirs, 2),
            speed_row("Default check, with suggestions", race(default)[0], "cspell",
                      cspell.seconds(), 20)]


def run() -> Report:
    texts = python_docs()
    root = write_tree("python-docs", texts)
    return Report([*accuracy(texts, root), *speed(root)])
