"""The words of en_US within k edits of 500 real misspellings, in process, beside a
symmetric-delete index (the method of SymSpell) written as a baseline. Both must give the same
words. The baseline must be built for its k. Emend needs only the dictionary's automaton, and is
faster with the index of `emend_dictionary_index_near_words`, which serves both k = 1 and k = 2.
Memory includes the words on both sides."""

from harness import Report, Row, duration, native
from misspellings import read_cases, write_queries

TITLE = "Near words"
PACKAGES: list[str] = []
TARGETS = ["near_words_bench", "dictionaries"]


def describe(seconds: float, size: float, building: float) -> str:
    return (f"{duration(seconds)}, {size / 1e6:.1f} MB"
            + (f", built in {duration(building)}" if building else ""))


def run() -> Report:
    rows = []
    for edits in (1, 2, 3):
        command = native("near_words", "en_US", str(edits))
        command.input = write_queries(read_cases("en-toefl")[:500])
        theirs, plain, indexed = ([float(number) for number in line.split()]
                                  for line in command.text().splitlines())
        for ours in (indexed, plain) if edits < 3 else (plain,):
            speed, memory = theirs[0] / ours[0], theirs[1] / ours[1]
            rows.append(Row(f"k = {edits}" + (", with the index" if ours is indexed else ""),
                            describe(*ours), f"symmetric delete: {describe(*theirs)}",
                            f"{speed:.2g}× the speed, 1/{memory:.1f} of the memory",
                            "1×, 1/4" if ours is indexed else "",
                            speed >= 1 and memory >= 4 if ours is indexed else None))
    return Report(rows)
