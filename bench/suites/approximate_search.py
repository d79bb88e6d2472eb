"""`emend find -c -k K` on 11 MB, one thread: the Python docs, and Ukrainian news (NTREX-128)
repeated to that size. Beside `tre-agrep` and `ugrep -Z` the whole process is timed, and the line
numbers must equal `tre-agrep`'s. Beside edlib and Hyperscan only the search is timed, on all sides;
those two get the text with one byte a letter, edlib has one call for all of it, and Hyperscan's
compiling is left out. Emend's times are the best of nine runs, and the peers' of one to three. The
summary shows the case with the least lead over each peer.
"""

from harness import EMEND, SCRATCH, Command, Report, duration, native, race, require, speed_row
from search_inputs import Corpus, corpora

TITLE = "Approximate search"
PACKAGES = ["tre-agrep", "ugrep", "libedlib-dev", "libhyperscan-dev", "python3.11-doc"]
TARGETS = ["find_bench"]

GOALS = {"tre-agrep": 20, "ugrep -Z": 2, "edlib": 1, "Hyperscan": 1}
Times = dict[str, tuple[float, float]]  # Emend's and the peer's, by peer.


def line_numbers(output: bytes) -> list[bytes]:
    return [line.partition(b":")[0] for line in output.split(b"\n") if line]


def measure(corpus: Corpus, pattern: str, edits: int) -> tuple[int, int, Times]:
    """The matching lines, those of them that ugrep finds, and the times."""
    find = [str(EMEND), "find", "-j1", f"-k{edits}", pattern, str(corpus.path)]
    lines = line_numbers(Command([*find, "-n"]).run())
    # It takes seconds, so one run gives both its time and its answer.
    agrep = Command(["tre-agrep", "-n", "-k", "-E", str(edits), pattern, corpus.path]).seconds()
    require(lines == line_numbers((SCRATCH / "timed-output").read_bytes()),
            f"{pattern}, k = {edits}: the lines differ from tre-agrep's")
    ugrep = Command(["ugrep", "-J1", "-F", "-c", f"-Z{edits}", pattern, corpus.path])
    [printing, counting] = race(Command([*find, "-n"]), Command([*find, "-c"]), rounds=9)
    times = {"tre-agrep": (printing, agrep), "ugrep -Z": (counting, race(ugrep, rounds=2)[0])}
    ugrep_lines = int((SCRATCH / "timed-output").read_text())

    report = native("find", corpus.path, pattern, str(edits)).text().splitlines()
    ours, edlib, hyperscan = (line.split() for line in report)
    require(int(ours[1]) == int(edlib[1]) == len(lines), f"{pattern}: edlib counts other lines")
    times["edlib"] = (float(ours[0]), float(edlib[0]))
    if hyperscan[0] != "-":
        require(int(hyperscan[1]) >= len(lines), f"{pattern}: Hyperscan misses lines")
        times["Hyperscan"] = (float(ours[0]), float(hyperscan[0]))
    return len(lines), ugrep_lines, times


def lead(pair: tuple[float, float] | None) -> str:
    return f"{pair[1] / pair[0]:.1f}×" if pair else "refuses"


def run() -> Report:
    headings = ["Pattern", "k", "Lines", "Found by ugrep", "Process", "Search", *GOALS]
    table = ["| " + " | ".join(headings) + " |", "|---" * len(headings) + "|"]
    cases: dict[str, Times] = {}
    for corpus in corpora():
        for pattern in corpus.patterns:
            for edits in (1, 2, 3):
                lines, ugrep_lines, times = measure(corpus, pattern, edits)
                cases[f"{pattern}, k = {edits}"] = times
                table.append(f"| {pattern} | {edits} | {lines:,} | {ugrep_lines:,} | "
                             f"{duration(times['ugrep -Z'][0])} | {duration(times['edlib'][0])} | "
                             + " | ".join(lead(times.get(peer)) for peer in GOALS) + " |")
    rows = []
    for peer, goal in GOALS.items():
        timed = [(name, *times[peer]) for name, times in cases.items() if peer in times]
        name, ours, theirs = min(timed, key=lambda case: case[2] / case[1])
        rows.append(speed_row(f"Least lead: {name}", ours, peer, theirs, goal))
    return Report(rows, "\n".join(table))
