"""`words --near` in en_US for 500 real misspellings, in process, beside a symmetric-delete index
(the method of SymSpell) written as a baseline. Both must give the same words. The index answers
faster, but must be built for its k before the first query; the automaton is the dictionary itself,
mapped from its file."""

from harness import Report, Row, duration, native
from misspellings import read_cases, write_queries

TITLE = "Near words"
PACKAGES: list[str] = []
TARGETS = ["near_words_bench", "dictionaries"]


def run() -> Report:
    rows = []
    for edits in (1, 2, 3):
        command = native("near_words", "en_US", str(edits))
        command.input = write_queries(read_cases("en-toefl")[:500])
        ours, theirs, our_bytes, their_bytes, building = map(float, command.text().split())
        rows.append(Row(f"k = {edits}", f"{duration(ours)}, {our_bytes / 1e6:.1f} MB",
                        f"index: {duration(theirs)}, {their_bytes / 1e6:.0f} MB, "
                        f"built in {duration(building)}",
                        f"{ours / theirs:.1f}× the time, "
                        f"1/{their_bytes / our_bytes:.0f} of the memory"))
    return Report(rows)
