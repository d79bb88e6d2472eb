"""What the benchmark suites share: inputs, timing, and the shape of a result.

A suite is a module in suites/ with TITLE, PACKAGES (Debian's, for peers and inputs), TARGETS
(CMake's) and run() -> Report. Its docstring is its method.
"""

import os
import subprocess
import time
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
EMEND = BUILD / "bin/emend"
SCRATCH = BUILD / "bench-data"
SHARED = Path(os.environ.get("EMEND_SHARED", ROOT.parent / "shared"))
PYTHON_DOCS = Path("/usr/share/doc/python3.11/html/_sources")


@dataclass
class Row:
    work: str
    emend: str
    peer: str
    result: str
    target: str = ""
    met: bool | None = None


@dataclass
class Report:
    rows: list[Row]
    extra: str = ""  # Markdown that follows the table.


@dataclass
class Command:
    arguments: Sequence[str | Path]
    input: Path | None = None
    statuses: Sequence[int] = (0, 1)
    environment: dict[str, str] = field(default_factory=dict)

    def run(self, output: int = subprocess.PIPE) -> bytes:
        environment = {**os.environ, "LC_ALL": "C.UTF-8", **self.environment}
        with open(self.input or os.devnull, "rb") as source:
            done = subprocess.run(self.arguments, stdin=source, stdout=output,
                                  stderr=subprocess.PIPE, env=environment, check=False)
        if done.returncode not in self.statuses:
            raise RuntimeError(f"{self.arguments}: status {done.returncode}: {done.stderr!r}")
        return done.stdout or b""

    def text(self) -> str:
        return self.run().decode()

    def seconds(self) -> float:
        # A real file, because some programs do less work for /dev/null.
        with open(SCRATCH / "timed-output", "wb") as output:
            start = time.perf_counter()
            self.run(output.fileno())
            return time.perf_counter() - start

    def seconds_and_megabytes(self) -> tuple[float, float]:
        """The time, and the largest resident size, mapped files included."""
        record = SCRATCH / "peak-memory"
        seconds = Command(["/usr/bin/time", "-qf", "%M", "-o", record, *self.arguments],
                          self.input, self.statuses, self.environment).seconds()
        return seconds, int(record.read_text()) / 1024

    def peak_megabytes(self) -> float:
        return self.seconds_and_megabytes()[1]


def race(*commands: Command, rounds: int = 5) -> list[float]:
    """The best time of each command. They take turns, so that noise hits all alike."""
    times = [[command.seconds() for command in commands] for _ in range(rounds)]
    return [min(column) for column in zip(*times)]


def require(condition: bool, fault: str) -> None:
    """Stops a benchmark whose answers are wrong: their speed would mean nothing."""
    if not condition:
        raise RuntimeError(fault)


def duration(seconds: float) -> str:
    for unit, scale in (("s", 1.0), ("ms", 1e-3), ("µs", 1e-6), ("ns", 1e-9)):
        if seconds >= scale:
            break
    value = seconds / scale
    return f"{value:.0f} {unit}" if value >= 100 else f"{value:.3g} {unit}"


def speed_row(work: str, ours: float, peer: str, theirs: float, target: float | None) -> Row:
    """`target` is how many times faster than the peer Emend should be."""
    ratio = theirs / ours
    return Row(work, duration(ours), f"{peer}: {duration(theirs)}",
               f"{ratio:.0f}×" if ratio >= 20 else f"{ratio:.2g}×",
               f"{target:g}×" if target else "", ratio >= target if target else None)


def native(name: str, *arguments: str | Path) -> Command:
    """The program built from native/<name>.cpp."""
    return Command([BUILD / "bench" / f"{name}_bench", *arguments], statuses=(0,))


def python_docs_corpus() -> Path:
    """The reST sources of Python's documentation, joined into one file of 11 MB."""
    corpus = SCRATCH / "python-docs.txt"
    if not corpus.exists():
        sources = sorted(PYTHON_DOCS.rglob("*.rst.txt"))
        require(bool(sources), f"{PYTHON_DOCS} is empty: dpkg may be set to leave out manuals")
        corpus.write_bytes(b"".join(path.read_bytes() for path in sources))
    return corpus
