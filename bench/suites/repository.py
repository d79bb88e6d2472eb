"""The default check of the whole `linux-source-6.1` tree, once for each number of threads, with
the outputs compared. Memory is the peak resident size."""

from pathlib import Path

from harness import EMEND, SCRATCH, Command, Report, Row, require, speed_row

TITLE = "Checking a large repository"
PACKAGES = ["linux-source-6.1", "xz-utils"]
TARGETS = ["dictionaries"]


def linux_tree() -> Path:
    tree = SCRATCH / "linux-source-6.1"
    if not tree.exists():
        Command(["tar", "-xf", "/usr/src/linux-source-6.1.tar.xz", "-C", SCRATCH]).run()
    # Debian adds a rule to ignore everything, which counts since the tree lies in our repository.
    (tree / ".gitignore").unlink(missing_ok=True)
    return tree


def run() -> Report:
    tree = linux_tree()
    single, double = (Command([EMEND, "check", f"-j{threads}", tree]) for threads in (1, 2))
    single_time = single.seconds()
    single_output = (SCRATCH / "timed-output").read_bytes()
    require(b"/virt/kvm/" in single_output, "the check did not reach the last folder")
    double_time, memory = double.seconds_and_megabytes()
    require((SCRATCH / "timed-output").read_bytes() == single_output, "threads change the output")
    return Report([speed_row("Two threads", double_time, "one thread", single_time, 1.7),
                   Row("Memory", f"{memory:.0f} MB", "", "", "under 1 GB", memory < 1024)])
