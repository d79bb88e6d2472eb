"""The part `score` of bench/real_projects/projects.txt: projects, manuals and books that the typo
model was not fitted on. Two choices were made with their figures in view: the least chance that is
reported, 15%, and that `--fix` leaves variants in -able. Each checker runs as by default, but reads
ignored files and not file names; Emend has `--only typos`. A word counts once in each project, and
is model-labelled from one of its lines. The real typos are those that any of these checkers or
Emend 1.0 found. A word without a label counts as false. A change does harm unless it gives a
labelled typo its correction, in a file where nothing depends on the typo. typos comes from
conda-forge. Times are of whole processes on all cores."""

from functools import partial
from pathlib import Path

from harness import Report, Row, race, require, speed_row
from real_projects import checkers
from real_projects.corpus import FOLDER, Project, fetch, projects
from real_projects.scoring import accuracy, fixes

TITLE = "Typos in real projects"
PACKAGES = ["codespell"]
TARGETS = ["dictionaries"]

# One process for each file takes long, so only these projects are checked that way.
CHECKED_FILE_BY_FILE = ("fzf", "jq", "yaml-cpp")


def accuracy_rows(scored: list[Project], typos: Path | None) -> list[Row]:
    ours = accuracy(scored, checkers.emend)
    peers = {"codespell": accuracy(scored, checkers.codespell)}
    if typos:
        peers = {"typos": accuracy(scored, partial(checkers.typos, program=typos)), **peers}
    books = accuracy([project for project in scored if project.subject in ("book", "manual")],
                     checkers.emend)
    return [
        Row(f"Of the words reported in {len(scored)} projects, real typos",
            f"{ours.precision:.0%} of {ours.reported}",
            "; ".join(f"{name}: {peer.precision:.0%} of {peer.reported}"
                      for name, peer in peers.items()),
            f"{len(ours.unlabelled)} unlabelled", "50%", ours.precision >= 0.5),
        Row(f"Of {ours.all_real} real typos, reported", f"{ours.recall:.0%}",
            "; ".join(f"{name}: {peer.recall:.0%}" for name, peer in peers.items()), "", "80%",
            ours.recall >= 0.8),
        Row("In the manuals and books alone, real typos",
            f"{books.precision:.0%} of {books.reported}", "", f"{books.recall:.0%} reported"),
    ]


def fix_rows(scored: list[Project]) -> list[Row]:
    made = fixes(scored)
    share = made.mended / made.in_prose
    return [Row("Changes by `--fix` that do harm", f"{len(made.harmful)} of {made.changes}", "", "",
                "1 in 100", 100 * len(made.harmful) <= made.changes),
            Row(f"Of {made.in_prose} real typos in prose and comments, mended", f"{share:.0%}", "",
                "", "50%", share >= 0.5)]


def verdict_row() -> Row:
    roots = [FOLDER / name for name in CHECKED_FILE_BY_FILE]
    together = [alarm for root in roots for alarm in checkers.emend(root)]
    alone = [alarm for root in roots for path in root.rglob("*") if path.is_file()
             for alarm in checkers.emend(path)]
    return Row(f"Findings in {', '.join(CHECKED_FILE_BY_FILE)}: each file alone / in its tree",
               f"{len(alone)} / {len(together)}", "", "", "the same", set(alone) == set(together))


def speed_rows(scored: list[Project], typos: Path) -> list[Row]:
    times = [race(checkers.emend_command(project.root), checkers.typos_command(typos, project.root),
                  rounds=3) for project in scored]
    ours, theirs = map(sum, zip(*times))
    return [speed_row("All of them, one process for each", ours, "typos", theirs, 2)]


def run() -> Report:
    scored = projects("score")
    require(bool(scored), "projects.txt has nothing to score")
    fetch(scored)
    typos = checkers.typos_program()
    return Report([*accuracy_rows(scored, typos), *fix_rows(scored), verdict_row(),
                   *(speed_rows(scored, typos) if typos else [])])
