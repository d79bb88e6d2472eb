"""Levenshtein's distance in process, with no limit given. Emend's time includes decoding UTF-8.
The strings are taken from the Python docs, and every answer equals edlib's.
"""

import random
import re
import string

from harness import SCRATCH, Report, native, python_docs_corpus, require, speed_row

TITLE = "Edit distance"
PACKAGES = ["libedlib-dev", "python3.11-doc"]
TARGETS = ["distance_bench"]


def edited(text: str, edits: int, chance: random.Random) -> str:
    for _ in range(edits):
        place = chance.randrange(len(text))
        added, removed = chance.choice([(1, 0), (0, 1), (1, 1)])
        text = text[:place] + chance.choice(string.ascii_lowercase) * added + text[place + removed:]
    return text


def run() -> Report:
    chance = random.Random(1)
    words = re.findall(r"[A-Za-z]{3,}", python_docs_corpus().read_text())
    sample = chance.sample(sorted(set(words)), 20_000)
    prose = " ".join(words)
    passages = [prose[start:start + 1000] for start in chance.sample(range(len(prose) - 1000), 300)]
    workloads = {
        "Words, two edits apart": [(word, edited(word, 2, chance)) for word in sample],
        "Words, unrelated": list(zip(sample, sample[1:])),
        "1,000 letters, 10 edits apart": [(text, edited(text, 10, chance)) for text in passages],
        "1,000 letters, 100 edits apart": [(text, edited(text, 100, chance)) for text in passages],
        "1,000 letters, unrelated": list(zip(passages, passages[1:])),
    }
    rows = []
    path = SCRATCH / "distance-pairs.tsv"
    for work, pairs in workloads.items():
        path.write_text("".join(f"{first}\t{second}\n" for first, second in pairs))
        ours, theirs, disagreements = map(float, native("distance", path).text().split())
        require(disagreements == 0, f"{work}: {disagreements} distances differ from edlib's")
        rows.append(speed_row(work, ours, "edlib", theirs, 1))
    return Report(rows)
