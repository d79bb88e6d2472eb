"""The npm package and the page beside the ordinary build, whose output they must repeat. The
text is the reST of Python's documentation, 11 MB. Suggestions are for the misspellings of three
public sets; the small dictionary's size was chosen on every sixth line, and is scored on the
others. Times include start-up. cspell runs once, as by default."""

import shutil
from pathlib import Path

from harness import (EMEND, ROOT, SCRATCH, SHARED, Command, Report, Row, duration, race, require,
                     speed_row)
from suites.documents import CSPELL_VERSION, python_docs, write_tree

TITLE = "Packages"
PACKAGES = ["python3.11-doc"]
TARGETS = ["dictionaries"]

SETS = ["en-birkbeck", "en-github", "en-toefl"]
MAX_FIRST_DOWNLOAD = 3_000_000


def unpacked(archive: str) -> Path:
    folder = SCRATCH / "packages" / Path(archive).name
    shutil.rmtree(folder, ignore_errors=True)
    shutil.unpack_archive(archive, folder)
    return next(folder.iterdir())


def against_native(work: str, program: Path, arguments: list[str | Path], limit: float,
                   words: Path | None = None) -> Row:
    ours, native = (Command([each, *arguments], words) for each in (program, EMEND))
    require(ours.run() == native.run(), f"{program} differs from the ordinary build: {work}")
    slow, fast = race(ours, native, rounds=3)
    return Row(work, duration(slow), f"ordinary build: {duration(fast)}",
               f"{slow / fast:.2f} of its time", f"{limit:g} or less", slow / fast <= limit)


def held_out(name: str) -> list[list[str]]:
    lines = (SHARED / f"data/misspellings/{name}.tsv").read_text().splitlines()
    return [line.split("\t") for number, line in enumerate(lines) if number % 6]


def typed_words(name: str) -> Path:
    path = SCRATCH / f"packages-{name}.txt"
    path.write_text("".join(f"{typed}\n" for typed, *_ in held_out(name)))
    return path


def first_right(dictionary: str | Path, name: str) -> float:
    answers = Command([EMEND, "suggest", "-n", "1", "-d", dictionary], typed_words(name)).text()
    pairs = held_out(name)
    return 100 * sum(answer.split("\t")[1:] == [meant]
                     for answer, (_, meant, *_) in zip(answers.splitlines(), pairs)) / len(pairs)


def page(site: Path, small: Path) -> list[Row]:
    size = sum(path.stat().st_size for path in site.iterdir()
               if path.name not in ("en_US.emd.gz", "COPYRIGHT.txt"))
    rows = [Row("The page's download before its first check", f"{size / 1e6:.2f} MB", "", "",
                "3 MB or less", size <= MAX_FIRST_DOWNLOAD)]
    for name in SETS:
        ours, whole = first_right(small, name), first_right("en_US", name)
        rows.append(Row(f"Small dictionary, first suggestion right, {name}", f"{ours:.1f}%",
                        f"whole dictionary: {whole:.1f}%", f"{ours - whole:+.1f} points",
                        "within 3", whole - ours <= 3))
    return rows


def against_cspell(program: Path, root: Path) -> Row:
    prefix = SCRATCH / "cspell"
    if not prefix.exists():
        Command(["npm", "install", "--prefix", prefix, f"cspell@{CSPELL_VERSION}"]).run()
    cspell = Command([prefix / "node_modules/.bin/cspell", "--no-progress", "--root", root,
                      "**/*.rst"], statuses=(1,))
    ours = race(Command([program, "check", "--only", "typos", root]), rounds=3)[0]
    return speed_row("npm: `check --only typos`", ours, "cspell", cspell.seconds(), 10)


def run() -> Report:
    made = Command([ROOT / "scripts/package", "npm", "web"], statuses=(0,))
    tarball, site = made.text().splitlines()
    npm = unpacked(tarball)
    wasm = npm / "bin/emend.cjs"
    root = write_tree("python-docs", python_docs())
    words = typed_words("en-toefl")
    return Report([
        against_cspell(wasm, root),
        against_native("npm: `check`, one thread", wasm, ["check", "-j", "1", root], 2.5),
        against_native("npm: `suggest`, one thread", wasm, ["suggest", "-j", "1"], 2.5, words),
        *page(Path(site), npm / "share/emend/small/en_US.emd"),
    ])
