"""Emend's usage rules beside harper.js 2.10.0, each text a paragraph of Markdown. An error counts
if the first suggestion puts it right. Natural errors are those of `wrong-words/`. Classic
confusions are planted in news and the Python docs, and averaged over the 78 words of 37 sets. Every
usage finding in clean text counts as a false alarm, though some are real slips; for Harper, every
finding that is not about spelling, style or layout. No model has learned from any of these texts.
The constants were chosen on every other natural error, on the planted confusions, and on the news
and the Python docs; one rule was mended after a look at SQLite's manual. So only the remaining
natural errors are held out. Speed is that of all rules with suggestions on one thread: Emend's
whole process, and Harper once it has started. The last rows compare `en_US` with one that is built
without the written corpus."""

import bisect
import itertools
import json
import random
import re
import time
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from statistics import mean, median

from harness import (BUILD, EMEND, ROOT, SCRATCH, SHARED, Command, Report, Row, duration, race,
                     require, speed_row)
from lsp_client import Client, change_message, span
from usage_inputs import (WrongWord, count_words, manual_paragraphs, natural_errors, news,
                          planted_confusions, python_paragraphs)

TITLE = "Usage"
PACKAGES = ["python3.11-doc", "sqlite3-doc"]
TARGETS = ["dictionaries"]

SQLITE_DOCS = Path("/usr/share/doc/sqlite3")
HARPER = SCRATCH / "harper"
RULES = ["wrong-word", "doubled-word", "article", "spacing", "capital", "ordinal"]
HARPER_KINDS_IGNORED = {"Spelling", "Style", "Formatting", "Readability", "Enhancement",
                        "Punctuation", "Regionalism"}
TIMED_BYTES = 600_000


@dataclass
class Finding:
    begin: int  # In characters of its paragraph.
    end: int
    kind: str
    first: str


def write_markdown(name: str, paragraphs: list[str]) -> Path:
    path = SCRATCH / f"usage-{name}.md"
    path.write_text("\n\n".join(paragraphs) + "\n")
    return path


def ask_emend(paragraphs: list[str]) -> list[list[Finding]]:
    path = write_markdown("asked", paragraphs)
    starts = list(itertools.accumulate((len(text.encode()) + 2 for text in paragraphs), initial=0))
    findings: list[list[Finding]] = [[] for _ in paragraphs]
    command = Command([EMEND, "check", "-d", "en_US", "--only", "usage", "--format", "json", path])
    for found in map(json.loads, command.text().splitlines()):
        begin = found["column"] - 1
        findings[bisect.bisect(starts, found["offset"]) - 1].append(
            Finding(begin, begin + len(found["word"]), found["rule"], found["suggestions"][0]))
    return findings


def ask_harper(paragraphs: list[str]) -> tuple[list[list[Finding]], float]:
    """Also returns the seconds that it took."""
    if not (HARPER / "node_modules/harper.js").exists():
        Command(["npm", "install", "--no-audit", "--no-fund", "--prefix", HARPER,
                 "harper.js@2.10.0"], statuses=(0,)).run()
    asked = SCRATCH / "usage-asked.jsonl"
    asked.write_text("".join(json.dumps(text) + "\n" for text in paragraphs))
    *lines, seconds = Command(["node", ROOT / "bench/harper.mjs", HARPER], asked,
                              statuses=(0,)).text().split("\n")[:-1]
    require(len(lines) == len(paragraphs), "Harper did not answer every paragraph")
    return [[Finding(**each) for each in json.loads(line)] for line in lines], float(seconds)


def are_corrected(cases: list[WrongWord], findings: list[list[Finding]]) -> list[bool]:
    def plain(text: str) -> str:
        return text.lower().replace("’", "'")

    return [any(plain(case.text[:each.begin] + each.first + case.text[each.end:])
                == plain(case.before + case.meant + case.after) for each in found)
            for case, found in zip(cases, findings)]


def share_row(work: str, ours: float, theirs: float, target: float | None) -> Row:
    return Row(work, f"{ours:.1%}", f"Harper: {theirs:.1%}", "", f"{target:.0%}" if target else "",
               ours >= target if target else None)


def correction_rows(python: list[str]) -> list[Row]:
    files = {name: natural_errors(name) for name in ("en-ewt", "en-holbrook", "en-wikipedia")}
    natural = [case for cases in files.values() for case in cases]
    held_out = [case for cases in files.values() for case in cases[1::2]]
    planted = planted_confusions(news()[1000:], python)
    cases = natural + planted
    texts = [case.text for case in cases]
    both = [dict(zip(cases, are_corrected(cases, findings)))
            for findings in (ask_emend(texts), ask_harper(texts)[0])]
    rows = []
    for work, part, target in [("Natural errors, pooled", natural, 0.25),
                               ("The half of them on which no weight was fitted", held_out, 0.25),
                               *((name, part, None) for name, part in files.items())]:
        ours, theirs = (mean(corrected[case] for case in part) for corrected in both)
        rows.append(share_row(work, ours, theirs, target))
    by_word = defaultdict(list)
    for case in planted:
        by_word[case.meant.lower()].append(case)
    ours, theirs = (mean(mean(corrected[case] for case in part) for part in by_word.values())
                    for corrected in both)
    return [*rows, share_row("Classic confusions", ours, theirs, 0.70)]


def alarm_row(work: str, paragraphs: list[str], harper: list[list[Finding]]) -> Row:
    """Harper has read only the first paragraphs, as it is slow."""
    ours = sum(map(len, ask_emend(paragraphs))) * 10_000 / count_words(paragraphs)
    alarms = sum(each.kind not in HARPER_KINDS_IGNORED for found in harper for each in found)
    theirs = alarms * 10_000 / count_words(paragraphs[:len(harper)])
    return Row(f"False alarms in 10,000 words of {work}", f"{ours:.1f}", f"Harper: {theirs:.1f}",
               f"in {count_words(paragraphs):,} words", "3", ours <= 3)


def clean_text_rows(python: list[str]) -> list[Row]:
    in_news = ask_harper(news())[0]
    count = bisect.bisect(list(itertools.accumulate(map(len, python))), TIMED_BYTES)
    timed = [*python[:count], "They said that its better then before."]
    in_python, harper_seconds = ask_harper(timed)
    check = Command([EMEND, "check", "-j1", "-d", "en_US", "--format", "json",
                     write_markdown("timed", timed)])
    require('"than"' in check.text().splitlines()[-1] and bool(in_python[-1]),
            "the planted slip was not found")
    manual = manual_paragraphs(sorted(SQLITE_DOCS.glob("*.html")))
    return [alarm_row("news", news(), in_news),
            alarm_row("the Python docs", python, in_python[:-1]),
            alarm_row("SQLite's manual", manual, ask_harper(manual[:400])[0]),
            speed_row("Checking 600 KB of prose", race(check)[0], "Harper", harper_seconds, 100)]


def keystroke_seconds(paragraphs: list[str], has_rules: bool) -> float:
    """The median time from a key to its diagnostics, through the language server."""
    folder = SCRATCH / f"usage-rules-{has_rules}".lower()
    folder.mkdir(exist_ok=True)
    (folder / "emend.toml").write_text(
        "[rules]\n" + "".join(f"{rule} = {json.dumps(has_rules)}\n" for rule in RULES))
    uri = (folder / "typed.md").as_uri()
    client = Client([EMEND, "lsp"])
    client.initialize()
    client.open(uri, "\n\n".join(paragraphs), "markdown")
    client.diagnostics(uri)
    times: list[float] = []
    for line in random.Random(1).sample(range(0, 2 * len(paragraphs), 2), 10):
        for column, key in enumerate("It is better then that. "):
            version = len(times) + 2
            start = time.perf_counter()
            client.send(change_message(uri, version,
                                       {"range": span(line, column, column), "text": key}))
            marks = client.diagnostics(uri, version)
            times.append(time.perf_counter() - start)
        is_marked = any(mark["range"] == span(line, 13, 17) for mark in marks)
        require(is_marked == has_rules, "the server did not follow emend.toml")
    client.stop()
    return median(times)


def keystroke_row(python: list[str]) -> Row:
    count = bisect.bisect(list(itertools.accumulate(map(len, python))), 1_000_000)
    slow, fast = (keystroke_seconds(python[:count], has_rules) for has_rules in (True, False))
    return Row("A keystroke in 1 MB", duration(slow), f"without the rules: {duration(fast)}",
               f"{slow / fast:.2f}× the time", "at most 2×", slow <= 2 * fast)


def dictionary_without_writing() -> Path:
    recipe, model, dictionary = (SCRATCH / f"speech-only.{end}"
                                 for end in ("recipe", "model", "emd"))
    english = (ROOT / "dictionaries/english.recipe").read_text()
    recipe.write_text("\n".join(re.findall(r"(?m)^(?:ngrams|pronunciations) .*", english)))
    builder = BUILD / "dictionaries/build-dictionary"
    Command([builder, recipe, model], statuses=(0,)).run()
    Command([builder, ROOT / "dictionaries/en_US.recipe", model, dictionary], statuses=(0,)).run()
    return dictionary


def model_rows(python: list[str]) -> list[Row]:
    def next_words(paragraphs: list[str]) -> list[list[str]]:
        cases = [["", found[0], text[:found.start()][-100:], ""] for text in paragraphs
                 for found in re.finditer(r"(?<=[a-z] )[a-z]+(?=[ ,.])", text)]
        return random.Random(1).sample(cases, 5000)

    misspelt = (SHARED / "data/misspellings/en-ewt-context.tsv").read_text().splitlines()
    speech, asked, rows = dictionary_without_writing(), SCRATCH / "usage-asked.tsv", []
    for work, verb, top, cases in [
            ("First suggestion right, en-ewt-context", "suggest", 1,
             [line.split("\t") for line in misspelt]),
            ("Next word in the top five, news", "complete", 5, next_words(news()[1000:])),
            ("Next word in the top five, Python docs", "complete", 5, next_words(python))]:
        asked.write_text("".join("\t".join([case[0], *case[2:]]) + "\n" for case in cases))
        answers = (Command([EMEND, verb, "-d", name, "-n", str(top)], asked).text().split("\n")
                   for name in ("en_US", str(speech)))
        ours, theirs = (mean(case[1].lower() in line.lower().split("\t")[1:]
                             for case, line in zip(cases, lines)) for lines in answers)
        rows.append(Row(work, f"{ours:.1%}", f"speech only: {theirs:.1%}",
                        f"{(ours - theirs) * 100:+.1f} points"))
    return rows


def run() -> Report:
    python = python_paragraphs()
    return Report([*correction_rows(python), *clean_text_rows(python), keystroke_row(python),
                   *model_rows(python)])
