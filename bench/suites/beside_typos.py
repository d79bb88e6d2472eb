"""`--only typos` on the whole `linux-source-6.1` tree, and typos from conda-forge on the same
files. Both are whole processes on all cores, print their usual reports with corrections, and are
timed once with the files already in memory."""

from harness import SCRATCH, Command, Report, require, speed_row
from real_projects import checkers
from suites.repository import linux_tree

TITLE = "Typos in a large repository"
PACKAGES = ["linux-source-6.1", "xz-utils"]
TARGETS = ["dictionaries"]


def seconds_to_reach_the_end(command: Command) -> float:
    seconds = command.seconds()
    output = (SCRATCH / "timed-output").read_bytes()
    require(b"/drivers/" in output and b"/tools/" in output,
            f"{command.arguments[0]} did not check the whole tree")
    return seconds


def run() -> Report:
    typos = checkers.typos_program()
    if typos is None:
        return Report([], "Not measured: typos is not on the PATH, and micromamba is missing.")
    tree = linux_tree()
    Command(["grep", "-rqF", "a phrase that no file has", tree]).run()
    ours = seconds_to_reach_the_end(checkers.emend_command(tree))
    theirs = seconds_to_reach_the_end(checkers.typos_command(typos, tree))
    return Report([speed_row("The whole tree", ours, "typos", theirs, 2)])
