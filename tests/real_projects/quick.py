"""Fails if Emend gets worse on the quick part of the real projects: quick.py PROGRAM

The model is fitted on these too, so the figures only guard against change. They are no measure of
how Emend does on other projects; `bench/run real_projects` gives that.
"""

import sys
from functools import partial
from pathlib import Path

from real_projects import checkers
from real_projects.corpus import Unavailable, fetch, projects
from real_projects.scoring import accuracy, fixes

SKIPPED = 77
# Each is a little below what the present model reaches. Raise them when it gets better.
LEAST_PRECISION = 0.6
LEAST_RECALL = 0.83
LEAST_MENDED = 0.45
MOST_HARMFUL = 1


def main(program):
    quick = projects("quick")
    try:
        fetch(quick)
    except Unavailable as cause:
        print(f"skipped: {cause}")
        return SKIPPED
    found = accuracy(quick, partial(checkers.emend, program=program))
    made = fixes(quick, program)
    mended = made.mended / made.in_prose
    for alarm in found.unlabelled:
        print(f"has no label: {alarm}")
    for change in made.harmful:
        print(f"does harm: {change}")
    print(f"precision {found.precision:.1%}, recall {found.recall:.1%}, mended {mended:.1%}, "
          f"harm {len(made.harmful)} of {made.changes}")
    return not (found.precision >= LEAST_PRECISION and found.recall >= LEAST_RECALL
                and mended >= LEAST_MENDED and len(made.harmful) <= MOST_HARMFUL)


if __name__ == "__main__":
    sys.exit(int(main(Path(sys.argv[1]))))
