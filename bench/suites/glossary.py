"""`emend check -j1` on the Python docs, whole process, with and without a glossary of 1,000 entries
drawn from that text: 400 names, 500 capitalised phrases and 100 forbidden pairs of words. A near
miss planted at the end must be found.
"""

import json
import random
import re

from harness import (EMEND, SCRATCH, Command, Report, Row, duration, python_docs_corpus, race,
                     require)

TITLE = "Glossary"
PACKAGES = ["python3.11-doc"]
TARGETS = ["dictionaries"]


def glossary_lines(text: str) -> list[str]:
    chance = random.Random(1)

    def draw(pattern: str, count: int) -> list[str]:
        return chance.sample(sorted(set(re.findall(pattern, text))), count)

    return ["Kubernetes Engine", *draw(r"(?<= )[A-Z][a-z]+[A-Z]?[a-z]{3,}(?= )", 400),
            *draw(r"(?<= )[A-Z][a-z]{2,}(?:[ -][A-Z][a-z]{2,}){1,2}(?= )", 499),
            *(f"{phrase} -> other" for phrase in draw(r"(?<= )[a-z]{3,} [a-z]{3,}(?= )", 100))]


def run() -> Report:
    text = python_docs_corpus().read_text() + "\nRun it on Kubernets Engine.\n"
    paths = []
    for name in ("with-glossary", "without-glossary"):
        (SCRATCH / name).mkdir(exist_ok=True)
        (SCRATCH / name / "emend.toml").write_text("")
        paths.append(SCRATCH / name / "docs.txt")
        paths[-1].write_text(text)
    paths[0].with_name("terms.txt").write_text("\n".join(glossary_lines(text)))
    paths[0].with_name("emend.toml").write_text('glossary.files = "terms.txt"\n')

    found = Command([EMEND, "check", "--only", "typos", "--format", "json", paths[0]]).text()
    last = json.loads(found.split("\n")[-2])
    require((last["kind"], last["suggestions"]) == ("term", ["Kubernetes Engine"]),
            "the planted near miss was not found")
    rows = []
    for options, rounds in ((["--format", "list"], 15), (["--only", "typos"], 3)):
        commands = (Command([EMEND, "check", "-j1", *options, path]) for path in paths)
        slow, fast = race(*commands, rounds=rounds)
        rows.append(Row(f"`{' '.join(options)}`", duration(slow), f"without: {duration(fast)}",
                        f"{slow / fast:.2f}× the time", "under 2×", slow < 2 * fast))
    return Report(rows)
