"""Whole processes on one thread. The corpus is the reST source of Python's documentation, joined
into one file of 11 MB and checked as plain text. Memory is the peak resident size, which counts
mapped files as well as private pages. The word list is Debian's `wpolish`, of 4.3 million words."""

from pathlib import Path

from harness import (EMEND, SCRATCH, Command, Report, Row, duration, python_docs_corpus, race,
                     require, speed_row)

TITLE = "Checking plain text and compiling"
PACKAGES = ["aspell", "aspell-en", "marisa", "wpolish", "python3.11-doc"]
TARGETS = ["dictionaries"]

POLISH = Path("/usr/share/dict/polish")
PLANTED = "mistkae"


def list_command(text: Path, threads: int = 1) -> Command:
    return Command([EMEND, "check", f"-j{threads}", "--type", "txt", "--format", "list", text])


def aspell_command(text: Path) -> Command:
    return Command(["aspell", "list", "--lang=en_US", "--encoding=utf-8"], text)


def checking() -> list[Row]:
    corpus = SCRATCH / "planted.txt"
    corpus.write_bytes(python_docs_corpus().read_bytes() + f"\nOne last {PLANTED}.\n".encode())
    ours, theirs = list_command(corpus), aspell_command(corpus)
    our_words, their_words = ours.text().split(), theirs.text().split()
    require(our_words[-1] == their_words[-1] == PLANTED, "the last misspelling was missed")
    require(list_command(corpus, 2).text().split() == our_words, "threads change the output")

    tenfold = SCRATCH / "tenfold.txt"
    tenfold.write_bytes(corpus.read_bytes() * 10)
    longer = list_command(tenfold)
    require(longer.text().split() == our_words * 10, "ten copies give other findings")
    once, peer, parallel, ten_times = race(ours, theirs, list_command(corpus, 2), longer, rounds=7)
    memory = longer.peak_megabytes()
    return [
        speed_row(f"`check --format list` ({len(our_words):,} words, Aspell {len(their_words):,})",
                  once, "`aspell list`", peer, 6),
        speed_row("The same on two threads", parallel, "`aspell list`", peer, None),
        Row("Ten times the text", duration(ten_times), "", f"{ten_times / once:.1f}× the time",
            "linear", ten_times / once < 11),
        Row("Its memory", f"{memory:.0f} MB", "", "", "under 64 MB", memory < 64),
    ]


def starting() -> Row:
    text = SCRATCH / "one-word.txt"
    text.write_text(f"A {PLANTED}\n")
    ours, theirs = list_command(text), aspell_command(text)
    require(ours.text() == theirs.text() == f"{PLANTED}\n", "the verdicts differ")
    our_time, their_time = race(ours, theirs, rounds=60)
    return speed_row("Start to first verdict", our_time, "`aspell list`", their_time, 1)


def compiling() -> list[Row]:
    our_file, their_file = SCRATCH / "polish.emd", SCRATCH / "polish.marisa"
    ours = Command([EMEND, "compile", POLISH, "-o", our_file], statuses=(0,))
    theirs = Command(["marisa-build", POLISH, "-o", their_file], statuses=(0,))
    our_time, their_time = race(ours, theirs, rounds=3)
    stored = Command([EMEND, "words", "-d", our_file]).run().splitlines()
    require(stored == sorted(set(POLISH.read_bytes().splitlines())), "the words differ")
    our_size, their_size = our_file.stat().st_size / 1e6, their_file.stat().st_size / 1e6
    memory = ours.peak_megabytes()
    return [
        speed_row("`compile` of `wpolish`", our_time, "`marisa-build`", their_time, 1),
        Row("Its file", f"{our_size:.2f} MB", f"{their_size:.2f} MB",
            f"{our_size / their_size:.0%}", "33% or less", our_size <= their_size / 3),
        Row("Its memory", f"{memory:.0f} MB", f"{theirs.peak_megabytes():.0f} MB", "",
            "under 500 MB", memory < 500),
    ]


def run() -> Report:
    return Report([*checking(), starting(), *compiling()])
