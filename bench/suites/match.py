"""A query is two to four words of one entry, shuffled, with the last cut to 60% and one random
typo in a word of four letters or more. Without the typo it fits three entries at most. Each list
has 1,000 queries, from a seed that was not used in tuning, and the peers answer the first 100.
Accuracy is the share with the meant entry in the top five, then the share whose first entry fits
the query without its typo. Times are the mean of a query for ten entries, in process, on the same
100. MiniSearch 7.2 has `fuzzy: 0.2` and takes the last word as a prefix; uFuzzy 1.0 allows one
error in each word, and any order. The million entries are paths from Debian's packages. Its queries
are 1,000 of any breadth, each of their first 100 at every keystroke, and every single letter;
`fzf -f` is the median of whole processes."""

import random
import statistics
import string
from dataclasses import dataclass
from pathlib import Path

import entry_lists
from entry_lists import FOLDER, MODULES, Query, make_narrow_queries, make_query, write_list
from harness import EMEND, ROOT, Command, Report, Row, duration, native, require, speed_row

TITLE = "Search boxes"
PACKAGES = ["fzf", "nodejs", "npm", "unicode-data", "iso-codes"]
TARGETS = ["match_bench"]

LISTS = [("place names", entry_lists.places, 100_000),
         ("package descriptions", entry_lists.descriptions, 100_000),
         ("file paths", entry_lists.paths, 50_000),
         ("character names", entry_lists.character_names, 100_000),
         ("subdivisions of countries", entry_lists.subdivisions, 100_000)]
SEED = 20
QUERIES = 1000
PEER_QUERIES = 100


@dataclass
class Answer:
    seconds: float
    found: list[int]


def ask(command: Command, queries: list[str]) -> list[Answer]:
    command.input = FOLDER / "queries.txt"
    command.input.write_text("".join(query + "\n" for query in queries))
    rows = [line.split() for line in command.text().splitlines()]
    require(len(rows) == len(queries), f"{command.arguments}: an answer is missing")
    return [Answer(float(seconds), [int(line) - 1 for line in found]) for seconds, *found in rows]


def ask_fzf(path: Path, entries: list[str], queries: list[str]) -> list[Answer]:
    places = {entry: index for index, entry in enumerate(entries)}
    outputs = (Command(["fzf", "-f", query], path).text() for query in queries)
    return [Answer(0, [places[line] for line in output.split("\n", 5)[:-1]]) for output in outputs]


def accuracy(entries: list[str], queries: list[Query], answers: list[Answer]) -> list[float]:
    pairs = list(zip(queries, answers))
    return [100 * statistics.mean(query.meant in answer.found[:5] for query, answer in pairs),
            100 * statistics.mean(bool(answer.found) and query.fits(entries[answer.found[0]])
                                  for query, answer in pairs)]


def mean_time(answers: list[Answer]) -> float:
    return statistics.mean(answer.seconds for answer in answers[:PEER_QUERIES])


def compare(name: str, path: Path) -> list[Row]:
    entries = path.read_text().splitlines()
    queries = make_narrow_queries(entries, QUERIES, SEED)
    texts = [query.text for query in queries]
    ours = ask(native("match", path), texts)
    script = ROOT / "bench/match_peers.mjs"
    peers = {peer: ask(Command(["node", script, MODULES, peer.lower(), path], statuses=(0,)),
                       texts[:PEER_QUERIES])
             for peer in ("MiniSearch", "uFuzzy")}
    peers["fzf"] = ask_fzf(path, entries, texts[:PEER_QUERIES])
    top_five, first = accuracy(entries, queries, ours)
    theirs = "; ".join("{}: {:.0f}% / {:.0f}%".format(peer, *accuracy(entries, queries, answers))
                       for peer, answers in peers.items())
    work = f"{len(entries):,} {name}"
    speed = speed_row(f"{work}: time", mean_time(ours), "MiniSearch",
                      mean_time(peers["MiniSearch"]), 30)
    speed.peer += f"; uFuzzy: {duration(mean_time(peers['uFuzzy']))}"
    return [Row(f"{work}: accuracy", f"{top_five:.1f}% / {first:.1f}%", theirs, "", "98% / 96%",
                top_five >= 98 and first >= 96), speed]


def measure_million() -> list[Row]:
    path = write_list(entry_lists.paths, 1_000_000)
    entries = path.read_text().splitlines()
    require(len(entries) == 1_000_000, "there are fewer than a million paths")
    tenth, index = FOLDER / "tenth.txt", FOLDER / "million.emx"
    tenth.write_text("".join(entry + "\n" for entry in entries[:100_000]))
    tenth_time = Command([EMEND, "index", tenth, "-o", index]).seconds()
    seconds, megabytes = Command([EMEND, "index", path, "-o", index]).seconds_and_megabytes()
    size = index.stat().st_size / path.stat().st_size

    chance = random.Random(SEED)
    queries = [make_query(entries, chance) for _ in range(QUERIES)]
    texts = [query.text for query in queries]
    keystrokes = [text[:end] for text in texts[:PEER_QUERIES] for end in range(1, len(text))]
    answers = ask(native("match", index), [*texts, *keystrokes, *string.ascii_lowercase])
    require(accuracy(entries, queries, answers)[1] > 90, "the answers for a million are wrong")
    slow = statistics.quantiles((answer.seconds for answer in answers), n=100)[-1]
    fzf = statistics.median(Command(["fzf", "-f", text], path).seconds()
                            for text in [*texts[:12], *"aeq"])
    whole = Command([EMEND, "match", "--entries", index, texts[0]]).seconds()
    return [speed_row("A million: 99th percentile of a query", slow, "fzf -f", fzf, 50),
            speed_row("A million: a process that opens the file and answers", whole, "fzf -f", fzf,
                      None),
            Row("A million: size of the file", f"{index.stat().st_size / 1e6:.0f} MB",
                f"the text: {path.stat().st_size / 1e6:.0f} MB", f"{size:.2f}×", "at most 2×",
                size <= 2),
            Row("A million: building", f"{duration(seconds)}, {megabytes:.0f} MB",
                f"a tenth: {duration(tenth_time)}", f"{seconds / tenth_time:.1f}× the time",
                "at most 15×, under 1 GB", seconds / tenth_time <= 15 and megabytes < 1000)]


def run() -> Report:
    entry_lists.install_modules()
    rows = [row for name, source, most in LISTS for row in compare(name, write_list(source, most))]
    return Report(rows + measure_million())
