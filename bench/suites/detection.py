"""Telling languages apart. Shuffled news is 300 sentences in each of seven languages from the end
of NTREX-128, as paragraphs of one file that is checked with no language named; each must get the
words flagged that it gets with its own tag. Messages are translations of five words or more in the
catalogues of Debian's GTK, GLib and apt, up to 150 in each of 50 languages, named by the detector
alone and by CLD2's larger tables. Protected messages are those in which `-d en_US` finds no typo
when each language has a file of its own. English is the Python docs, and Python's standard library
without its tests and encodings; every paragraph that is left alone counts as wrong, even if it
really is foreign. The time is that of the lightest check, which gives no kinds or suggestions."""

import gettext
import json
import random
import re
from pathlib import Path
from statistics import mean

from harness import EMEND, PYTHON_DOCS, SCRATCH, SHARED, Command, Report, Row, duration, native

TITLE = "Detecting languages"
PACKAGES = ["python3-doc", "libgtk-3-common", "libglib2.0-data",
            *(f"hunspell-{name}" for name in "cs de-de hr pl sr uk".split())]
TARGETS = ["detection_bench", "dictionaries"]

NEWS_TAGS = ["cs_CZ", "de_DE", "en_US", "hr_HR", "pl_PL", "sr_RS", "uk_UA"]
SENTENCES = 300
MESSAGES = 150
MESSAGE_LANGUAGES = ("af ar be bg bn ca cs cy da de el eo es et eu fa fi fr ga gd gl gu he hi hr "
                     "hu id is it kk ko lt lv mk nb nl pl pt ro ru sk sl sq sr sv ta te tr uk vi")
OTHER_CODES = {"bs": "hr", "no": "nb", "iw": "he"}
CACHE = {"XDG_CACHE_HOME": str(SCRATCH / "cache")}


def flagged_words(paragraphs: list[str], *options: str) -> list[list[str]]:
    path = SCRATCH / "paragraphs.txt"
    path.write_text("\n\n".join(paragraphs) + "\n", "utf-8")
    command = Command([EMEND, "check", path, "--format=json", *options], environment=CACHE)
    words: list[list[str]] = [[] for _ in paragraphs]
    for finding in map(json.loads, command.text().splitlines()):
        words[finding["line"] // 2].append(finding["word"])
    return words


def shuffled_news_row() -> Row:
    expected: list[tuple[str, list[str]]] = []
    for tag in NEWS_TAGS:
        lines = (SHARED / f"data/prose/{tag[:2]}.txt").read_text("utf-8").splitlines()[-SENTENCES:]
        expected += zip(lines, flagged_words(lines, "-d", tag))
    random.Random(1).shuffle(expected)
    found = flagged_words([line for line, _ in expected])
    share = 100 * mean(words == own for words, (_, own) in zip(found, expected))
    return Row("Shuffled news with its own findings", f"{share:.1f}%", "", "", "95%", share >= 95)


def messages_in(code: str) -> list[str]:
    texts = set()
    for domain in ("gtk30", "gtk30-properties", "glib20", "apt"):
        path = Path("/usr/share/locale", code, "LC_MESSAGES", f"{domain}.mo")
        if path.exists():
            with path.open("rb") as file:
                catalogue: dict[object, str] = vars(gettext.GNUTranslations(file))["_catalog"]
            texts |= {" ".join(re.sub(r"%\S+|<[^>]*>|_", "", text).split())
                      for source, text in catalogue.items() if source and source != text}
    long = sorted(text for text in texts if text.count(" ") >= 4)
    return random.Random(1).sample(long, min(MESSAGES, len(long)))


def ask_bench(mode: str, lines: list[str]) -> list[str]:
    command = native("detection", mode)
    command.input = SCRATCH / "detection-input"
    command.input.write_text("".join(f"{line}\n" for line in lines), "utf-8")
    return command.run().decode(errors="replace").splitlines()


def message_rows() -> list[Row]:
    ours, theirs, quiet = [], [], []
    for code in MESSAGE_LANGUAGES.split():
        messages = messages_in(code)
        for our, their in map(str.split, ask_bench("name", messages)):
            ours.append(our == code)
            # CLD2 calls Serbian in either script "sr".
            theirs.append(OTHER_CODES.get(their, their) == code or (code, their) == ("hr", "sr"))
        quiet += [not words for words in flagged_words(messages, "-d", "en_US", "--only=typos")]
    our_share, their_share = 100 * mean(ours), 100 * mean(theirs)
    return [Row("Messages named rightly", f"{our_share:.1f}%", f"CLD2: {their_share:.1f}%",
                f"{our_share - their_share:+.1f}", "above CLD2", our_share > their_share),
            Row("Messages protected", f"{100 * mean(quiet):.1f}%", "", "")]


def english_rows(name: str, paths: list[Path]) -> list[Row]:
    names = sorted(map(str, paths))
    paragraphs, foreign = map(int, ask_bench("foreign", names)[-1].split())
    without, with_detection = map(float, ask_bench("time", names)[0].split())
    rate = 1000 * foreign / paragraphs
    added = with_detection / without - 1
    return [Row(f"{name}: taken for another language", f"{foreign} of {paragraphs:,}", "",
                f"{rate:.2f} in 1,000", "under 1", rate < 1),
            Row(f"{name}: time", duration(with_detection), f"No detection: {duration(without)}",
                f"{added:+.0%}", "+10%", added < 0.1)]


def run() -> Report:
    library = [path for path in Path("/usr/lib/python3.11").rglob("*.py")
               if not {"test", "encodings"} & set(path.parts)]
    return Report([shuffled_news_row(), *message_rows(),
                   *english_rows("Python docs", list(PYTHON_DOCS.rglob("*.rst.txt"))),
                   *english_rows("Python library", library)])
