"""Ten completions on one thread. The Polish list is `wpolish`, 4.3 M words without counts; its
prefixes are the first two thirds of real misspellings. The subsequence rows time whole processes,
`fzf -f` reading the list and Emend its compiled form."""

from pathlib import Path
from statistics import mean

from harness import EMEND, SCRATCH, Command, Report, Row, race, require, speed_row
from misspellings import Case, ask, read_cases

TITLE = "Completion"
PACKAGES = ["aspell-en", "fzf", "wpolish"]
TARGETS = ["suggest_bench", "dictionaries"]

POLISH = Path("/usr/share/dict/polish")
ABBREVIATIONS = ["przyjcl", "wrszw", "nie", "qxqx"]


def prefixes(name: str) -> list[Case]:
    return [Case(case.typed[:len(case.typed) * 2 // 3], case.meant)
            for case in read_cases(name) if len(case.typed) >= 6]


def subsequence_row(dictionary: Path, letters: str) -> Row:
    ours = Command([EMEND, "complete", "-d", dictionary, "--subsequence", letters])
    theirs = Command(["fzf", "-f", letters], POLISH)
    found, matches = ours.text().split()[1:], set(theirs.text().split())
    require(set(found) <= matches and len(found) == min(len(matches), 10), f"{letters}: {found}")
    our_time, their_time = race(ours, theirs, rounds=3)
    return speed_row(f"`--subsequence {letters}`", our_time, "fzf", their_time, 30)


def run() -> Report:
    dictionary = SCRATCH / "polish-list.emd"
    Command([EMEND, "compile", POLISH, "--lang", "pl", "-o", dictionary], statuses=(0,)).run()
    english = ask("complete", "en_US", prefixes("en-toefl"), 2)
    polish = ask("complete", dictionary, prefixes("pl-plewi"), 2)
    require(polish.top(10) > 15, "the Polish completions are seldom right")
    aspell = mean(ask("aspell-normal", "en_US", read_cases("en-toefl"), 2).seconds)
    return Report([
        Row("Word meant in the top 10, from two thirds of an en-toefl typo",
            f"{english.top(10):.1f}%", "", "", "88%", english.top(10) >= 88),
        speed_row("English prefix", mean(english.seconds), "Aspell, one suggestion", aspell, None),
        speed_row("Polish prefix", mean(polish.seconds), "Aspell, one suggestion", aspell, 1),
        *(subsequence_row(dictionary, letters) for letters in ABBREVIATIONS),
    ])
