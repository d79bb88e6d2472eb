"""`emend find -c` beside `rg -F -c`: whole process, one thread, the approximate search's texts.
The 1,000 patterns are words of five letters or more, drawn from the text. The counts are equal.
"""

import random
import re
from pathlib import Path

from harness import EMEND, SCRATCH, Command, Report, Row, race, require, speed_row
from search_inputs import Corpus, corpora

TITLE = "Exact search"
PACKAGES = ["ripgrep", "python3.11-doc"]
TARGETS: list[str] = []


def compare(work: str, corpus: Corpus, *pattern: str | Path) -> Row:
    ours = Command([EMEND, "find", "-j1", "-c", *pattern, corpus.path])
    theirs = Command(["rg", "-j1", "-F", "-c", *pattern, corpus.path])
    lines = int(ours.text())
    require(lines == int(theirs.text() or 0), f"{work}: ripgrep counts other lines")
    our_time, their_time = race(ours, theirs, rounds=25)
    return speed_row(f"{work} ({lines:,} lines)", our_time, "ripgrep", their_time, 0.8)


def run() -> Report:
    rows = []
    for corpus in corpora():
        rows += [compare(pattern, corpus, pattern) for pattern in corpus.patterns]
        words = sorted(set(re.findall(r"[^\W\d_]{5,}", corpus.path.read_text())))
        listed = SCRATCH / "patterns.txt"
        listed.write_text("\n".join(random.Random(1).sample(words, 1000)) + "\n")
        rows.append(compare(f"1,000 {corpus.name} words", corpus, "-f", listed))
    return Report(rows)
