"""Debian's Hunspell dictionaries. Compiling is the whole `emend compile` command, beside the time
that libhunspell takes to load the same files in a running process. Start-up is a whole command
judging one word. Verdicts are library calls on one thread, for each word of NTREX-128's news text
in turn, with no cache of words; the best of five rounds counts.
"""

from pathlib import Path

from harness import (EMEND, SCRATCH, SHARED, Command, Report, Row, duration, native, race, require,
                     speed_row)

TITLE = "Hunspell languages"
PACKAGES = ["hunspell", *(f"hunspell-{name}" for name in "cs de-de en-us hr pl sr uk".split())]
TARGETS = ["languages_bench"]

FOLDER = Path("/usr/share/hunspell")
COMPILED = ["pl_PL", "cs_CZ", "uk_UA", "de_DE"]
WITH_PROSE = ["cs_CZ", "de_DE", "en_US", "hr_HR", "pl_PL", "sr_RS", "uk_UA"]
MOST_LOADS_PER_COMPILE = 10


def compile_command(tag: str) -> Command:
    return Command([EMEND, "compile", FOLDER / f"{tag}.dic", "-o", SCRATCH / f"{tag}.emd"],
                   statuses=(0,))


def compile_row(tag: str) -> Row:
    ours, = race(compile_command(tag), rounds=3)
    load = float(native("languages", FOLDER / f"{tag}.dic").text())
    return Row(f"Compile {tag}", duration(ours), f"Hunspell's load: {duration(load)}",
               f"{ours / load:.1f} loads", f"under {MOST_LOADS_PER_COMPILE}",
               ours < MOST_LOADS_PER_COMPILE * load)


def start_row() -> Row:
    word = SCRATCH / "one-word.txt"
    word.write_text("książkomi\n", encoding="utf-8")
    ours = Command([EMEND, "lookup", "-d", FOLDER / "pl_PL.dic"], word,
                   environment={"XDG_CACHE_HOME": str(SCRATCH / "cache")})
    theirs = Command(["hunspell", "-l", "-d", FOLDER / "pl_PL"], word)
    require(ours.text() == "0\n" and theirs.text() == "książkomi\n", "the word was not rejected")
    our_time, their_time = race(ours, theirs, rounds=15)
    return speed_row("First verdict from the cache, pl_PL", our_time, "Hunspell", their_time, 30)


def verdict_row(tag: str) -> Row:
    compile_command(tag).run()
    lines = native("languages", FOLDER / f"{tag}.dic", SCRATCH / f"{tag}.emd",
                   SHARED / f"data/prose/{tag[:2]}.txt").text().splitlines()
    ours, hunspell, nuspell = ([float(field) for field in line.split()] for line in lines)
    require(ours[1] >= 0.999, f"{tag}: the verdicts are not Hunspell's")
    seconds, peer = min((hunspell[0], "Hunspell"), (nuspell[0], "Nuspell"))
    return speed_row(f"A verdict, {tag}", ours[0], peer, seconds, 5)


def run() -> Report:
    rows = [*map(compile_row, COMPILED), start_row()]
    if not (SHARED / "data/prose").is_dir():
        return Report(rows, "Verdicts were not timed: the news text is missing.")
    return Report([*rows, *map(verdict_row, WITH_PROSE)])
