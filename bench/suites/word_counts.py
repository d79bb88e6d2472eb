"""`emend suggest` and `emend complete` with only a tag, beside the same Hunspell dictionary
compiled without counts. Suggestions are top-1 in percent, ignoring case. German and Czech have
public sets of real misspellings, of which the last 1,000 cases count. For the other four there are
none, so seeded slips are put into running text, and those figures say little about real mistakes.
Completion is the share of 1,000 running words of eight letters or more that are in the top five
after three fifths of their letters. The text is news (NTREX-128), or for Italian, Russian and
Spanish the sayings of Debian's fortunes. Start-up is a whole command judging one word.
The six targets come from a trial on other sets, where the scores without counts were 69, 80, 88,
79, 88 and 73, so the gain over no counts is the figure to compare."""

import random
import re
from pathlib import Path
from statistics import mean

from harness import EMEND, SCRATCH, SHARED, Command, Report, Row, duration, race, require
from misspellings import Case, Trial, read_cases

TITLE = "Built-in word counts"
PACKAGES = [*(f"hunspell-{name}" for name in "de-de cs hr it ru es".split()),
            *(f"fortunes-{name}" for name in "it ru es".split())]
TARGETS = ["dictionaries"]

TARGET_BY_TAG = {"de_DE": 75, "cs_CZ": 82, "hr_HR": 91, "it_IT": 90, "ru_RU": 92, "es_ES": 81}
PUBLIC_SETS = {"de_DE": ["de-litkey"], "cs_CZ": ["cs-geccc-spell", "cs-geccc-diacritics"]}
CASES = 1000
CACHE = {"XDG_CACHE_HOME": str(SCRATCH / "cache")}


def answers(command: list[str | Path], words: list[str]) -> list[list[str]]:
    listing = SCRATCH / "asked-words"
    listing.write_text("".join(f"{word}\n" for word in words), "utf-8")
    lines = Command([EMEND, *command], listing, environment=CACHE).text().splitlines()
    require(len(lines) == len(words), f"{command} skipped some words")
    return [line.split("\t") for line in lines]


def with_verdict(tag: str, words: list[str], verdict: str) -> list[bool]:
    return [answer == [verdict] for answer in answers(["lookup", "-d", tag], words)]


def running_words(tag: str, shortest: int, dice: random.Random) -> list[str]:
    news = SHARED / f"data/prose/{tag[:2]}.txt"
    fortunes = sorted(Path("/usr/share/games/fortunes", tag[:2]).glob("*.u8"))
    text = " ".join(path.read_text("utf-8", "replace")
                    for path in ([news] if news.exists() else fortunes))
    words = [word for word in re.findall(r"[^\W\d_]+", text) if len(word) >= shortest]
    words = dice.sample(words, 2 * CASES)
    return [word for word, is_right in zip(words, with_verdict(tag, words, "1")) if is_right]


def slip(word: str, letters: str, dice: random.Random) -> str:
    place = dice.randrange(1, len(word) - 1)
    start, here, after, rest = word[:place], word[place], word[place + 1], word[place + 2:]
    other = dice.choice(letters)
    return start + dice.choice([after, after + here, other + after, other + here + after]) + rest


def misspelt_cases(tag: str) -> list[Case]:
    if tag in PUBLIC_SETS:
        names = PUBLIC_SETS[tag]
        return [case for name in names for case in read_cases(name)[-CASES // len(names):]]
    dice = random.Random(1)
    words = running_words(tag, 5, dice)
    letters = "".join(words).lower()
    cases = [Case(slip(word, letters, dice), word) for word in words]
    is_wrong = with_verdict(tag, [case.typed for case in cases], "0")
    return [case for case, keeps in zip(cases, is_wrong) if keeps][:CASES]


def completion_cases(tag: str) -> list[Case]:
    return [Case(word[:round(len(word) * 3 / 5)], word)
            for word in running_words(tag, 8, random.Random(2))[:CASES]]


def score(command: str, dictionary: str, cases: list[Case], top: int) -> float:
    rows = answers([command, "-d", dictionary], [case.typed for case in cases])
    return Trial(cases, [row[1:] for row in rows], []).top(top)


def start_row(plain: Path) -> Row:
    word = SCRATCH / "one-word.txt"
    word.write_text("Entwicklung\n", "utf-8")
    counted, uncounted = race(
        Command([EMEND, "lookup", "-d", "de_DE"], word, environment=CACHE),
        Command([EMEND, "lookup", "-d", plain], word), rounds=25)
    return Row("First verdict, de_DE", duration(counted), f"No counts: {duration(uncounted)}",
               f"{counted / uncounted - 1:+.0%}", "+20%", counted < 1.2 * uncounted)


def run() -> Report:
    rows, completions = [], []
    for tag, target in TARGET_BY_TAG.items():
        plain = SCRATCH / f"{tag}-plain.emd"
        Command([EMEND, "compile", f"/usr/share/hunspell/{tag}.dic", "-o", plain]).run()
        cases = misspelt_cases(tag)
        ours, before = (score("suggest", each, cases, 1) for each in (tag, str(plain)))
        rows.append(Row(f"First suggestion, {tag}, {'real' if tag in PUBLIC_SETS else 'seeded'}",
                        f"{ours:.1f}", f"No counts: {before:.1f}", f"{ours - before:+.1f}",
                        str(target), ours >= target))
        cases = completion_cases(tag)
        completions.append([score("complete", each, cases, 5) for each in (tag, str(plain))])
    ours, before = (mean(column) for column in zip(*completions))
    rows.append(Row("Completion, mean of the six", f"{ours:.1f}", f"No counts: {before:.1f}",
                    f"{ours - before:+.1f}", "65", ours >= 65))
    each = ", ".join(f"{tag[:2]} {pair[0]:.0f}" for tag, pair in zip(TARGET_BY_TAG, completions))
    rows.append(start_row(SCRATCH / "de_DE-plain.emd"))
    return Report(rows, f"Completion by language: {each}.")
