"""The text is the start of Python's documentation: as it is, with its headings made Markdown, as
Sphinx's HTML and as pandoc's LaTeX. The Python is its standard library. Keystrokes type
a sentence at 100 places, each key followed by a check, and the marks are compared with a full check
after each place. That full check is the fastest of the 100, with every cache warm and no
suggestions. The server's memory is its anonymous resident size; the dictionary is a mapped file
that processes share. Nearly every edit types a word never seen before into 100 KB, and every
twentieth is checked and undone, with completions and quick fixes in between. Memory grows until the
cache of judged words is full, which is the warm-up.
"""

import json
import random
import re
import string
import time
from pathlib import Path

from harness import (EMEND, PYTHON_DOCS, SCRATCH, Command, Report, Row, duration, native,
                     python_docs_corpus, require, speed_row)
from lsp_client import Client, change_message, encode, span

TITLE = "Editors"
PACKAGES = ["python3.11-doc", "hunspell", "hunspell-en-us", "pandoc"]
TARGETS = ["dictionaries", "keystrokes_bench"]

MEGABYTE = 1_000_000
EDITS = 100_000
WARM_UP_EDITS = 40_000
WORDS_PER_CHECK = 19
WORD_SIZE = 9


def sample(size: int) -> Path:
    path = SCRATCH / f"editors-{size}.md"
    text = python_docs_corpus().read_bytes()[:size]
    # An underline of tildes would open a block of code that takes in much of the text.
    text = re.sub(rb"(?m)^[~`]{3,}$", lambda line: b"-" * len(line[0]), text)
    path.write_bytes(text[:text.rindex(b"\n") + 1])
    return path


def megabyte(extension: str, text: bytes) -> Path:
    require(len(text) > MEGABYTE, f"too little text for the {extension} sample")
    path = SCRATCH / f"editors.{extension}"
    path.write_bytes(text[:text.rindex(b"\n", 0, MEGABYTE) + 1])
    return path


def joined(folder: Path, pattern: str) -> bytes:
    return b"".join(path.read_bytes() for path in sorted(folder.glob(pattern)))


def keystroke_rows() -> list[Row]:
    rst = megabyte("rst", python_docs_corpus().read_bytes())
    longer = SCRATCH / "editors-for-latex.rst"
    longer.write_bytes(python_docs_corpus().read_bytes()[:MEGABYTE * 3 // 2].rpartition(b"\n")[0])
    latex = Command(["pandoc", "--quiet", "--no-highlight", "-t", "latex", longer]).run()
    samples = {"Markdown": sample(MEGABYTE), "LaTeX": megabyte("tex", latex),
               "Python": megabyte("py", joined(Path("/usr/lib/python3.11"), "*.py")),
               "HTML": megabyte("html", joined(PYTHON_DOCS.parent / "howto", "*.html")),
               "reST": rst}
    rows = []
    for name, path in samples.items():
        _, repeated, mean, worst = map(
            float, native("keystrokes", path, path.suffix[1:]).text().split())
        row = speed_row(f"A keystroke in 1 MB of {name}", mean, "full check, warm", repeated, 20)
        row.emend += f" (99th percentile: {duration(worst)})"
        rows.append(row)
    return rows


def open_in_server(path: Path) -> tuple[Client, int]:
    """Also returns the number of diagnostics."""
    client = Client([EMEND, "lsp"])
    client.initialize()
    client.open(path.as_uri(), path.read_text(), "markdown")
    return client, len(client.diagnostics(path.as_uri()))


def start_row(path: Path) -> Row:
    findings = Command([EMEND, "check", "--format", "json", path]).text().splitlines()
    require(all("word" in json.loads(line) for line in findings), "emend check failed")
    hunspell = Command(["hunspell", "-d", "en_US", "-l", path], statuses=(0,))
    require(bool(hunspell.text()), "hunspell found nothing")
    ours, theirs = [], []
    for _ in range(15):
        start = time.perf_counter()
        client, count = open_in_server(path)
        ours.append(time.perf_counter() - start)
        client.stop()
        require(count == len(findings) > 0, "the server and emend check differ")
        theirs.append(hunspell.seconds())
    return speed_row("Server start to diagnostics, 100 KB", min(ours), "hunspell -l",
                     min(theirs), 3)


def anonymous_megabytes(client: Client) -> float:
    status = Path(f"/proc/{client.process.pid}/status").read_text()
    return int(re.findall(r"RssAnon:\s*(\d+)", status)[0]) / 1024


def memory_row(path: Path) -> Row:
    client, count = open_in_server(path)
    uri, lines, chance = path.as_uri(), path.read_text().count("\n"), random.Random(1)
    sizes = {}
    start = time.perf_counter()
    for done in range(WORDS_PER_CHECK + 1, EDITS + 1, WORDS_PER_CHECK + 1):
        line = chance.randrange(lines)
        words = ["".join(chance.choices(string.ascii_lowercase, k=WORD_SIZE - 1)) + " "
                 for _ in range(WORDS_PER_CHECK)]
        client.write(b"".join(encode(change_message(uri, done, {
            "range": span(line, 0, 0), "text": word})) for word in words))
        client.diagnostics(uri, done)
        if done % 100 == 0:
            client.request("textDocument/completion", textDocument={"uri": uri},
                           position=span(line, 4, 4)["end"])
            client.request("textDocument/codeAction", textDocument={"uri": uri},
                           range=span(line, 0, 0))
        typed = span(line, 0, WORDS_PER_CHECK * WORD_SIZE)
        client.send(change_message(uri, done + 1, {"range": typed, "text": ""}))
        if done % 1000 == 0:
            require(len(client.diagnostics(uri, done + 1)) == count, "edits left a trace")
            sizes[done] = anonymous_megabytes(client)
        client.passed_over.clear()
    elapsed = time.perf_counter() - start
    client.stop()
    warm, last, most = sizes[WARM_UP_EDITS], sizes[EDITS], max(sizes.values())
    return Row(f"Memory over {EDITS:,} edits ({duration(elapsed)})", f"at most {most:.1f} MB", "",
               f"{warm:.1f} MB after {WARM_UP_EDITS:,}, {last:.1f} MB at the end",
               "flat, under 50 MB", most < 50 and last <= warm * 1.1)


def run() -> Report:
    page = sample(100_000)
    return Report([*keystroke_rows(), start_row(page), memory_row(page)])
