"""Top-1 / top-5 in percent, ignoring case, with Debian's Hunspell dictionaries: as they are, and
compiled with 50,000 word counts from subtitles. The cases are 200 from the end of each public set;
constants were chosen on the start. There is no such set for Croatian, so its cases are words of
news text with a seeded slip or without their diacritics."""

import random
import re
from pathlib import Path
from statistics import mean

from harness import EMEND, SCRATCH, SHARED, Command, Report, Row, speed_row
from misspellings import Case, Trial, ask, read_cases

TITLE = "Suggestions in other languages"
PACKAGES = ["hunspell-de-de", "hunspell-pl", "hunspell-cs", "hunspell-uk", "hunspell-hr"]
TARGETS = ["suggest_bench"]

SETS = {"de_DE": ["de-litkey"], "pl_PL": ["pl-plewi"], "uk_UA": ["uk-uagec"], "hr_HR": ["hr-made"],
        "cs_CZ": ["cs-geccc-spell", "cs-geccc-diacritics"]}
CASES = 200


def slip(word: str, dice: random.Random) -> str:
    plain = word.translate(str.maketrans("čćšžđ", "ccszd"))
    if plain != word and dice.random() < 0.6:
        return plain
    place = dice.randrange(1, len(word) - 1)
    start, here, after, rest = word[:place], word[place], word[place + 1], word[place + 2:]
    other = dice.choice("aeioujklmnprstv")
    return start + dice.choice([after, after + here, other + after, other + here + after]) + rest


def made_croatian_cases(dictionary: Path) -> list[Case]:
    dice = random.Random(1)
    words = re.findall(r"\b[a-zčćšžđ]{5,}\b", (SHARED / "data/prose/hr.txt").read_text("utf-8"))
    cases = [Case(slip(word, dice), word) for word in dice.sample(words, 3 * CASES)]
    listing = SCRATCH / "croatian-words"
    listing.write_text("".join(f"{case.typed}\n{case.meant}\n" for case in cases), "utf-8")
    verdicts = Command([EMEND, "lookup", "-d", dictionary], listing).text().split()
    return [case for case, typed, meant in zip(cases, verdicts[::2], verdicts[1::2])
            if (typed, meant) == ("0", "1")]


def accuracy_row(work: str, ours: Trial, theirs: Trial, target: int) -> Row:
    lead = ours.top(1) - theirs.top(1)
    return Row(work, ours.scores(), f"Hunspell: {theirs.scores()}", f"{lead:+.1f}", f"+{target}",
               lead >= target)


def run() -> Report:
    rows = []
    for tag, names in SETS.items():
        stem = f"/usr/share/hunspell/{tag}"
        plain, counted = SCRATCH / f"{tag}-plain.emd", SCRATCH / f"{tag}-counted.emd"
        counts = SHARED / "data/frequencies" / f"{tag[:2]}.tsv"
        Command([EMEND, "compile", f"{stem}.dic", "-o", plain], statuses=(0,)).run()
        Command([EMEND, "compile", f"{stem}.dic", "--frequencies", counts, "-o", counted],
                statuses=(0,)).run()
        for name in names:
            cases = (made_croatian_cases(plain) if name == "hr-made" else read_cases(name))[-CASES:]
            theirs = ask("hunspell", stem, cases)
            without, with_counts = ask("emend", plain, cases, 2), ask("emend", counted, cases, 2)
            slower = max(mean(without.seconds), mean(with_counts.seconds))
            rows += [accuracy_row(f"{name}, no counts", without, theirs, 3),
                     accuracy_row(f"{name}, with counts", with_counts, theirs, 8),
                     speed_row(f"{name}, time of the slower", slower, "Hunspell",
                               mean(theirs.seconds), 50)]
    return Report(rows)
