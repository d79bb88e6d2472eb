"""Sets of misspellings, and how well and how fast an engine corrects them."""

from dataclasses import dataclass
from pathlib import Path
from statistics import mean

from harness import SCRATCH, SHARED, native, require


@dataclass
class Case:
    typed: str
    meant: str
    context: tuple[str, ...] = ()


@dataclass
class Trial:
    """One engine's answers to some cases."""

    cases: list[Case]
    answers: list[list[str]]
    seconds: list[float]

    def top(self, count: int, start: int = 0, end: int | None = None) -> float:
        """The percentage of cases with the word meant among the first `count`, ignoring case."""
        pairs = list(zip(self.cases, self.answers))[start:end]
        return 100 * mean(case.meant.lower() in (answer.lower() for answer in answers[:count])
                          for case, answers in pairs)

    def scores(self, start: int = 0, end: int | None = None) -> str:
        return f"{self.top(1, start, end):.1f} / {self.top(5, start, end):.1f}"


def read_cases(name: str) -> list[Case]:
    path = SHARED / "data/misspellings" / f"{name}.tsv"
    require(path.exists(), f"{path} is missing: set EMEND_SHARED to the folder of public data")
    rows = (line.split("\t") for line in path.read_text(encoding="utf-8").splitlines())
    return [Case(typed, meant, tuple(context)) for typed, meant, *context in rows]


def write_queries(cases: list[Case]) -> Path:
    path = SCRATCH / "queries.tsv"
    lines = ("\t".join((case.typed, *case.context)) + "\n" for case in cases)
    path.write_text("".join(lines), encoding="utf-8")
    return path


def ask(engine: str, dictionary: str | Path, cases: list[Case], rounds: int = 1) -> Trial:
    """Each round is a new process. A case's time is its best, which leaves out interruptions."""
    command = native("suggest", engine, dictionary)
    command.input = write_queries(cases)
    runs = [[line.split("\t") for line in command.text().splitlines()] for _ in range(rounds)]
    require(len(runs[0]) == len(cases), f"{engine} skipped some words")
    seconds = [min(float(row[0]) for row in rows) / 1e6 for rows in zip(*runs)]
    return Trial(cases, [row[1:] for row in runs[0]], seconds)
