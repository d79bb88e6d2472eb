"""`emend correct` on 1,000 phrases of six words from the second half of the English news text; its
costs were chosen on the first half. A phrase has no punctuation, and keeps its names and capitals,
or is put in lower case as in a search box. A real typo is a misspelling of one of its words from
the TOEFL or GitHub set, and a wrong space is one taken out or put in at random. Only an answer
that is exactly right counts. The peer is the first answer of `emend suggest` for each word that
`emend lookup` rejects."""

import random
import re
from collections import defaultdict
from collections.abc import Callable

from harness import EMEND, SCRATCH, SHARED, Command, Report, Row, duration
from misspellings import read_cases

TITLE = "Whole queries"
PACKAGES: list[str] = []
TARGETS = ["dictionaries"]

PHRASES = 1000


def news_phrases(half: int) -> list[str]:
    lines = (SHARED / "data/prose/en.txt").read_text(encoding="utf-8").splitlines()
    middle = len(lines) // 2
    text = "\n".join(lines[middle:] if half else lines[:middle])
    phrases = re.findall(r"(?<!\S)(?:[A-Za-z]+ ){5}[A-Za-z]+(?![\w'’-])", text)
    return random.Random(half).sample(phrases, len(phrases))


def mistyper(half: int) -> Callable[[str], str]:
    """Gives a phrase a real typo and a wrong space, or nothing if no typo of its words is known."""
    typos = defaultdict(list)
    for case in (read_cases("en-toefl") + read_cases("en-github"))[half::2]:
        if case.typed.isalpha():
            typos[case.meant].append(case.typed)
    chance = random.Random(half)

    def mistype(phrase: str) -> str:
        words = phrase.split()
        if not (known := [index for index, word in enumerate(words) if word in typos]):
            return ""
        index = chance.choice(known)
        words[index] = chance.choice(typos[words[index]])
        text = " ".join(words)
        if chance.random() < 0.5:
            at = chance.choice([at for at, letter in enumerate(text) if letter == " "])
            return text[:at] + text[at + 1:]
        at = chance.choice([at for at in range(1, len(text)) if " " not in text[at - 1:at + 1]])
        return text[:at] + " " + text[at:]

    return mistype


def emend_on(arguments: list[str], lines: list[str]) -> Command:
    path = SCRATCH / "phrases.txt"
    path.write_text("".join(line + "\n" for line in lines), encoding="utf-8")
    return Command([EMEND, *arguments, "-d", "en_US"], path, statuses=(0,))


def word_by_word(texts: list[str]) -> list[str]:
    words = sorted({word for text in texts for word in text.split()})
    verdicts = emend_on(["lookup"], words).text().split()
    wrong = [word for word, verdict in zip(words, verdicts) if verdict == "0"]
    rows = (line.split("\t") for line in emend_on(["suggest", "-n1"], wrong).text().splitlines())
    first = {row[0]: row[-1] for row in rows}
    return [" ".join(first.get(word, word) for word in text.split()) for text in texts]


def trials(half: int) -> list[tuple[str, int, list[tuple[str, str]]]]:
    """The name of each, its target, and pairs of what is typed and what is meant."""
    made = []
    for case, phrases in (("as written", news_phrases(half)),
                          ("in lower case", [phrase.lower() for phrase in news_phrases(half)])):
        kinds: list[tuple[str, int, Callable[[str], str]]] = [
            ("Untouched", 98, lambda phrase: phrase),
            ("Without spaces", 95, lambda phrase: phrase.replace(" ", "")),
            ("A real typo and a wrong space", 80, mistyper(half))]
        for kind, target, spoil in kinds:
            pairs = [(typed, phrase) for phrase in phrases if (typed := spoil(phrase))]
            made.append((f"{kind}, {case}", target, pairs[:PHRASES]))
    return made


def run() -> Report:
    rows = []
    for name, target, pairs in trials(1):
        typed = [pair[0] for pair in pairs]
        seconds = emend_on(["correct"], typed).seconds() / len(pairs)
        ours, theirs = (100 * sum(pair[1] == answer for pair, answer in zip(pairs, answers))
                        / len(pairs)
                        for answers in (emend_on(["correct"], typed).text().splitlines(),
                                        word_by_word(typed)))
        rows.append(Row(name, f"{ours:.1f}%", f"word by word: {theirs:.1f}%",
                        f"{duration(seconds)} a phrase", f"{target}%", ours >= target))
    return Report(rows)
